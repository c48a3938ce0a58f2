#pragma once

#include <string>
#include <utility>
#include <vector>

#include "campaign/journeys/ship.hpp"
#include "cli/command.hpp"

namespace starlane::cli {

/// Adds the flags that describe the ship and the limits on its stops.
void define_ship_options(Command& command);

/// The places that a command was told to avoid.
struct AvoidArguments {
  campaign::Avoidance named;                                ///< Still without the vicinities.
  std::vector<std::pair<std::string, std::string>> nearby;  ///< A place, and parsecs.
};

void define_avoidance(Command& command, AvoidArguments& arguments);
campaign::Avoidance read_avoidance(const AvoidArguments& arguments);

}  // namespace starlane::cli

#pragma once

#include <string>
#include <utility>
#include <vector>

#include "starlane/galaxy/world.hpp"

namespace starlane::trade {

/// What keeps open worlds apart, beyond the rules. The order of the entries never matters.
struct Barriers {
  /// These two have no link. They may still be a pair.
  std::vector<std::pair<WorldId, WorldId>> cuts;
  /// No link joins, and no pair is formed by, a world of the one side and a world of the other.
  /// A world is of a side if that is its allegiance code or its family.
  std::vector<std::pair<std::string, std::string>> embargoes;

  friend bool operator==(const Barriers&, const Barriers&) = default;
};

}  // namespace starlane::trade

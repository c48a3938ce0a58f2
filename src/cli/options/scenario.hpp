#pragma once

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "scenario/scenario.hpp"

namespace starlane::cli {

/// The scenario files that a command was given, and the flags that stand for single entries.
struct ScenarioArguments {
  using Pairs = std::vector<std::pair<std::string, std::string>>;

  std::vector<std::filesystem::path> files;
  std::vector<std::string> close;
  Pairs edits;
  Pairs cuts;
  Pairs embargoes;
  Pairs paint;
  Pairs renamings;
  Pairs polities;
  Pairs labels;
  Pairs charted;
  Pairs uncharted;
  bool derive_codes = false;
};

void define_scenario(Command& command, ScenarioArguments& arguments);

/// The files in order, and then one scenario of all the flags.
std::vector<scenario::Scenario> read_scenarios(const ScenarioArguments& arguments);

}  // namespace starlane::cli

#include "cli/options/scenario.hpp"

#include <fmt/core.h>

#include "text/decode.hpp"

namespace starlane::cli {

void define_scenario(Command& command, ScenarioArguments& arguments) {
  command.option("--scenario FILE", arguments.files,
                 "Change the galaxy as this TOML file says; repeatable");
  command.option("--close WORLD", arguments.close, "Close a world to trade; repeatable");
  command.pair_option("--edit WORLD FIELD=VALUE", arguments.edits,
                      "Change a world, as in starport=A; repeatable");
  command.pair_option("--cut WORLD WORLD", arguments.cuts,
                      "Take away the link between two worlds; repeatable");
  command.pair_option("--embargo SIDE SIDE", arguments.embargoes,
                      "Keep two allegiances from trading; repeatable");
  command.flag("--derive-codes", arguments.derive_codes,
               "Derive the trade codes afresh where a scenario edits a UWP");
}

std::vector<scenario::Scenario> read_scenarios(const ScenarioArguments& arguments) {
  std::vector<scenario::Scenario> scenarios;
  scenarios.reserve(arguments.files.size() + 1);
  for (const auto& file : arguments.files) {
    scenarios.push_back(scenario::parse_scenario(text::read_text_file(file), file.string()));
  }
  scenario::Scenario flags{.derive_codes = arguments.derive_codes};
  for (const std::string& world : arguments.close) flags.close.push_back({world, {"--close"}});
  for (const auto& [a, b] : arguments.cuts) flags.cut.push_back({{a, {"--cut"}}, {b, {"--cut"}}});
  for (const auto& [a, b] : arguments.embargoes)
    flags.embargo.push_back({{a, {"--embargo"}}, {b, {"--embargo"}}});
  for (const auto& [world, assignment] : arguments.edits) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string::npos) {
      throw usage_error(
          fmt::format("--edit takes a world and FIELD=VALUE, not \"{}\"", assignment));
    }
    flags.edits.push_back({{world, {"--edit"}},
                           assignment.substr(0, equals),
                           {assignment.substr(equals + 1), {"--edit"}}});
  }
  if (flags.derive_codes ||
      flags.close.size() + flags.cut.size() + flags.embargo.size() + flags.edits.size() > 0) {
    scenarios.push_back(std::move(flags));
  }
  return scenarios;
}

}  // namespace starlane::cli

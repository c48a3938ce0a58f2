#include "cli/options/scenario.hpp"

#include <fmt/core.h>

#include <string_view>

#include "text/decode.hpp"

namespace starlane::cli {
namespace {

std::pair<std::string, std::string> field_and_value(const std::string& assignment,
                                                    std::string_view usage) {
  const std::size_t equals = assignment.find('=');
  if (equals == std::string::npos)
    throw usage_error(fmt::format("{} and FIELD=VALUE, not \"{}\"", usage, assignment));
  return {assignment.substr(0, equals), assignment.substr(equals + 1)};
}

void add_chart_flags(scenario::Scenario& flags, const ScenarioArguments& arguments) {
  const auto add = [&](const char* flag, const char* table, const std::vector<std::string>& names,
                       const std::string& field, const std::string& value) {
    flags.chart.push_back({table, {}, field, {value, {flag}}});
    for (const std::string& name : names) flags.chart.back().names.push_back({name, {flag}});
  };
  for (const auto& [side, place] : arguments.paint)
    flags.paint.push_back({{side, {"--paint"}}, {place, {"--paint"}}});
  for (const auto& [area, name] : arguments.renamings)
    add("--rename", "areas", {area}, "name", name);
  for (const auto& [side, assignment] : arguments.polities) {
    const auto [field, value] = field_and_value(assignment, "--polity takes an allegiance");
    add("--polity", "polities", {side}, field, value);
  }
  for (const auto& [place, words] : arguments.labels) {
    add("--map-label", "labels", {place}, words.empty() ? "remove" : "text",
        words.empty() ? "true" : words);
  }
  for (const auto& [a, b] : arguments.charted) add("--chart", "routes", {a, b}, "add", "true");
  for (const auto& [a, b] : arguments.uncharted)
    add("--unchart", "routes", {a, b}, "remove", "true");
}

}  // namespace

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
  command.pair_option("--paint SIDE PLACE", arguments.paint,
                      "Give a world or an empty hex to an allegiance; repeatable");
  command.pair_option("--rename AREA NAME", arguments.renamings,
                      "Rename a sector or a subsector; repeatable");
  command.pair_option("--polity SIDE FIELD=VALUE", arguments.polities,
                      "Set a polity's name or colour; repeatable");
  command.pair_option("--map-label PLACE TEXT", arguments.labels,
                      "Write a label on the map, or with no text remove it; repeatable");
  command.pair_option("--chart PLACE PLACE", arguments.charted,
                      "Add a charted route, such as an express boat's; repeatable");
  command.pair_option("--unchart PLACE PLACE", arguments.uncharted,
                      "Remove a charted route; repeatable");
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
    const auto [field, value] = field_and_value(assignment, "--edit takes a world");
    flags.edits.push_back({{world, {"--edit"}}, field, {value, {"--edit"}}});
  }
  add_chart_flags(flags, arguments);
  if (flags.derive_codes || flags.entries() > 0) scenarios.push_back(std::move(flags));
  return scenarios;
}

}  // namespace starlane::cli

#include "report/runs/catalogue.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "report/figures.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::report {
namespace {

std::string_view state_word(campaign::RunState state) {
  constexpr std::array words{"finished", "running", "interrupted"};
  return words.at(static_cast<std::size_t>(state));
}

/// What sets a run apart from one with the default rules.
std::string departures(const campaign::RunEntry& run) {
  std::vector<std::string> items;
  for (const campaign::RuleChange& rule : run.rules) {
    const std::string name = rule.key.substr(rule.key.find('.') + 1);
    items.push_back(rule.after.starts_with('[') ? name : name + " " + rule.after);
  }
  // A stored scenario names worlds as "Efate (Spin 1705)".
  const auto brief = [](const scenario::Mention& world) {
    return world.text.substr(0, world.text.rfind(" ("));
  };
  const scenario::Scenario& scenario = run.scenario;
  if (run.info.plan.scenario.empty()) {
    for (const std::string& world : run.closed) items.push_back(world + " closed");
  }
  for (const auto& world : scenario.close) items.push_back(brief(world) + " closed");
  for (const auto& area : scenario.close_areas) items.push_back(area.text + " closed");
  for (const auto& side : scenario.close_allegiances) items.push_back(side.text + " closed");
  for (const auto& [a, b] : scenario.embargo) items.push_back(a.text + '/' + b.text + " embargo");
  for (const auto& [a, b] : scenario.cut) items.push_back(brief(a) + '/' + brief(b) + " cut");
  for (const auto& world : scenario.remove) items.push_back(brief(world) + " removed");
  for (const auto& edit : scenario.edits) {
    std::string item = brief(edit.world) + " edited";
    if (items.empty() || items.back() != item) items.push_back(std::move(item));
  }
  return text::short_list(items, 3);
}

/// People are told of the players' numbers only if some differ.
Columns run_columns(bool with_players = false) {
  Columns columns{{"run", "Run", Digits::plain},
                  {"started", "Started (UTC)", holds::text},
                  {"state", "State", holds::one_of("finished|running|interrupted")},
                  {"", "Galaxy"},
                  {"sectors", holds::texts},
                  {"", "Changes"},
                  {"closed", holds::texts}};
  for (const auto& [key, total] : keyed({})) {
    const char* heading = key == "routes" ? "Routes" : key == "credits" ? "Credits" : "";
    columns.emplace_back(std::string(key), heading, holds::integer.or_null(),
                         key == "credits" ? Digits::rounded : Digits::grouped);
  }
  return columns + Columns{{"label", "Label", holds::text},
                           {"scenario", holds::text.or_null()},
                           {"private", holds::flag},
                           {"players_run", holds::integer.or_null()},
                           {"", with_players ? "To players" : ""}};
}

}  // namespace

void write_runs(const Output& output, std::span<const campaign::RunEntry> runs) {
  const auto differs = [](const auto& run) { return run.info.players_id != run.info.id; };
  Table table(output, run_columns(std::ranges::any_of(runs, differs)));
  for (const campaign::RunEntry& run : runs) {
    const campaign::RunInfo& info = run.info;
    const std::string galaxy = text::short_list(run.sectors, 1);
    const std::string changes = departures(run);
    // In CSV, a list's cell would join the names like the stops of a path.
    const std::string sectors = fmt::to_string(fmt::join(run.sectors, ", "));
    const std::string closed = fmt::to_string(fmt::join(run.closed, ", "));
    const bool csv = output.format == Format::csv;
    Row row{info.id.value,
            info.started,
            state_word(run.state),
            galaxy,
            csv ? Cell(sectors) : run.sectors,
            changes,
            csv ? Cell(closed) : run.closed};
    for (const auto& [key, total] : keyed(info.totals)) {
      row.push_back(info.finished || key == "worlds" || key == "routes" ? Cell(total) : Cell());
    }
    const auto& players_id = info.players_id;
    const std::string to_players =
        players_id ? fmt::format("run {}", players_id->value) : "private";
    extend(row, {info.plan.label, info.plan.scenario.empty() ? Cell() : info.plan.scenario,
                 info.plan.is_private, players_id ? Cell(players_id->value) : Cell(), to_players});
    table.row(row);
  }
  table.finish();
}

void write_scenario(const Output& output, const std::string& toml) {
  if (output.format == Format::json) return write_json(output, JsonObject().add("scenario", toml));
  output.write(toml);
}

void write_rules(const Output& output, const campaign::RunInfo& run) {
  const auto rules = campaign::rules_by_key(run.plan.rules);
  if (output.format == Format::table) {
    for (const auto& [key, value] : rules) {
      output.write(text::printable(fmt::format("{} = {}", key, value)) + '\n');
    }
    return;
  }
  Table table(output, {{"key", "Rule"}, {"value", "Value"}});
  for (const auto& [key, value] : rules) table.row({key, value});
  table.finish();
}

Schema runs_schema() { return array_of(row_of(run_columns()).named("RunEntry")); }

}  // namespace starlane::report

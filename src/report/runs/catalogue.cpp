#include "report/runs/catalogue.hpp"

#include <fmt/format.h>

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
  for (const std::string& world : run.closed) items.push_back(world + " closed");
  return text::short_list(items, 3);
}

Columns run_columns() {
  Columns columns{{"run", "Run", Digits::plain},
                  {"started", "Started (UTC)"},
                  {"state", "State"},
                  {"", "Galaxy"},
                  {"sectors"},
                  {"", "Changes"},
                  {"closed"}};
  for (const auto& [key, total] : keyed({})) {
    const char* heading = key == "routes" ? "Routes" : key == "credits" ? "Credits" : "";
    columns.push_back(
        {std::string(key), heading, key == "credits" ? Digits::rounded : Digits::grouped});
  }
  return columns + Columns{{"label", "Label"}};
}

}  // namespace

void write_runs(const Output& output, std::span<const campaign::RunEntry> runs) {
  Table table(output, run_columns());
  for (const campaign::RunEntry& run : runs) {
    const store::RunInfo& info = run.info;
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
    row.emplace_back(info.plan.label);
    table.row(row);
  }
  table.finish();
}

void write_rules(const Output& output, const store::RunInfo& run) {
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

}  // namespace starlane::report

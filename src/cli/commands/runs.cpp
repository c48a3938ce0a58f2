#include <fmt/format.h>

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/output/numbers.hpp"
#include "cli/queries/figures.hpp"
#include "cli/runs/rules_text.hpp"
#include "cli/stored_run.hpp"
#include "store/sqlite/database.hpp"
#include "store/tables/galaxy_rows.hpp"

namespace starlane::cli {
namespace {

struct RunsArguments {
  std::vector<std::int64_t> runs;
  std::optional<std::int64_t> run;
  std::string label;
};

std::string_view run_state(const Context& context, const store::RunInfo& run) {
  if (run.finished) return "finished";
  return store::WriterLock::is_being_written(context.database, run.id) ? "running" : "interrupted";
}

/// What sets a run apart from one with the default rules.
std::string run_variations(const store::RunInfo& run, const std::string& default_rules,
                           const std::vector<std::string>& closed) {
  std::vector<std::string> items;
  for (const RuleChange& rule : changed_rules(default_rules, run.plan.rules)) {
    const std::string name = rule.key.substr(rule.key.find('.') + 1);
    items.push_back(rule.after.starts_with('[') ? name : name + " " + rule.after);
  }
  for (const std::string& world : closed) items.push_back(world + " closed");
  return short_list(items, 3);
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

Exit list_all_runs(const RunsArguments& /*arguments*/, const Context& context) {
  store::Connection database = store::open_database(context.database, store::Access::read);
  const std::string default_rules = rules_text({});
  Table table(context.format, run_columns());
  for (const store::RunInfo& run : store::list_runs(database)) {
    std::vector<std::string> sectors = store::read_sector_names(database, run.galaxy);
    std::vector<std::string> closed;
    closed.reserve(run.plan.closed.size());
    for (const WorldId world : run.plan.closed) {
      closed.push_back(store::read_world_name(database, run.galaxy, world));
    }
    const std::string galaxy = short_list(sectors, 1);
    const std::string variations = run_variations(run, default_rules, closed);
    if (context.format == Format::csv) {
      // A cell would join them like the stops of a path.
      for (auto* list : {&sectors, &closed}) *list = {fmt::to_string(fmt::join(*list, ", "))};
    }
    Row row{run.id.value, run.started, run_state(context, run), galaxy, sectors,
            variations,   closed};
    for (const auto& [key, total] : keyed(run.totals)) {
      row.push_back(run.finished || key == "worlds" || key == "routes" ? Cell(total) : Cell());
    }
    row.emplace_back(run.plan.label);
    table.row(row);
  }
  table.finish();
  return Exit::done;
}

Exit show_run_rules(const RunsArguments& arguments, const Context& context) {
  store::Connection database = store::open_database(context.database, store::Access::read);
  const auto id = arguments.run ? run_id(*arguments.run) : chosen_run(context);
  const store::RunInfo run =
      id ? store::find_run(database, *id) : store::finished_run(database, {});
  const auto rules = rules_by_key(run.plan.rules);
  if (context.format == Format::table) {
    for (const auto& [key, value] : rules) print_line(fmt::format("{} = {}", key, value));
    return Exit::done;
  }
  Table table(context.format, {{"key", "Rule"}, {"value", "Value"}});
  for (const auto& [key, value] : rules) table.row({key, value});
  table.finish();
  return Exit::done;
}

Exit label_one_run(const RunsArguments& arguments, const Context& context) {
  const store::RunId id = run_id(arguments.run.value_or(0));
  store::LockedDatabase database = lock_database(context, store::Access::update);
  store::label_run(database.connection, id, arguments.label);
  return Exit::done;
}

Exit delete_some_runs(const RunsArguments& arguments, const Context& context) {
  std::vector<store::RunId> ids;
  ids.reserve(arguments.runs.size());
  for (const std::int64_t number : std::set(arguments.runs.begin(), arguments.runs.end()))
    ids.push_back(run_id(number));
  store::LockedDatabase database = lock_database(context, store::Access::update);
  const std::int64_t freed = store::delete_runs(database.connection, ids);
  note(fmt::format("Deleted {} and freed {:.1f} MB", counted(std::ssize(ids), "run"),
                   static_cast<double>(freed) / 1e6));
  return Exit::done;
}

}  // namespace

void define_runs(Command& command) {
  command.runs(list_all_runs);
  command.examples = {"starlane runs", "starlane runs label 2 'After the war'"};
  Command& list = command.subcommand("list", "List the runs, as `runs` alone does");
  list.runs(list_all_runs);
  list.examples = {"starlane runs list --format json"};

  Command& label = command.subcommand("label", "Give a run a label");
  auto& to_label = label.runs(label_one_run);
  label.option("ID", to_label.run, "The run").required = true;
  label.option("TEXT", to_label.label, "Its label; '' for none").required = true;
  label.examples = {"starlane runs label 2 'After the war'"};

  Command& rules = command.subcommand("rules", "Print a run's rules as TOML that --config reads");
  rules.option("ID", rules.runs(show_run_rules).run, "The run (default the latest finished)");
  rules.examples = {"starlane runs rules 2 > rules.toml"};

  Command& remove = command.subcommand("delete", "Delete runs and reclaim their space");
  remove.option("ID", remove.runs(delete_some_runs).runs, "The runs").required = true;
  remove.examples = {"starlane runs delete 2 3"};
}

}  // namespace starlane::cli

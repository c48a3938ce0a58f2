#include <fmt/core.h>

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cli/commands/commands.hpp"
#include "report/runs/catalogue.hpp"
#include "report/runs/checkup.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

struct RunsArguments {
  std::vector<std::int64_t> runs;
  std::optional<std::int64_t> run;
  std::string label;
};

std::optional<campaign::RunId> run_named(const RunsArguments& arguments, const Context& context) {
  return arguments.run ? campaign::run_id(*arguments.run) : context.chosen_run();
}

Exit list_all_runs(const RunsArguments& /*arguments*/, const Context& context) {
  report::write_runs(context.output, campaign::list_runs(context));
  return Exit::done;
}

Exit show_run_rules(const RunsArguments& arguments, const Context& context) {
  report::write_rules(context.output, campaign::find_run(context, run_named(arguments, context)));
  return Exit::done;
}

Exit show_run_scenario(const RunsArguments& arguments, const Context& context) {
  const std::string toml = campaign::scenario_of(context, run_named(arguments, context));
  if (toml.empty()) note("That run has no scenario.");
  report::write_scenario(context.output, toml);
  return Exit::done;
}

Exit label_one_run(const RunsArguments& arguments, const Context& context) {
  campaign::label_run(context, campaign::run_id(arguments.run.value_or(0)), arguments.label,
                      console());
  return Exit::done;
}

Exit delete_some_runs(const RunsArguments& arguments, const Context& context) {
  std::set<campaign::RunId> ids;
  for (const std::int64_t number : arguments.runs) ids.insert(campaign::run_id(number));
  const std::int64_t freed = campaign::delete_runs(context, ids, console());
  note(fmt::format("Deleted {} and freed {:.1f} MB", text::counted(std::ssize(ids), "run"),
                   static_cast<double>(freed) / 1e6));
  return Exit::done;
}

Exit check_all_runs(const RunsArguments& /*arguments*/, const Context& context) {
  const campaign::Checkup checkup = campaign::check_runs(context, console());
  const Exit verdict = checkup.faults.empty() ? Exit::done : Exit::negative;
  try {
    report::write_checkup(context.output, checkup);
  } catch (const OutputClosed&) {
    return verdict;  // It stands however little of the list was read.
  }
  return verdict;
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

  Command& scenario =
      command.subcommand("scenario", "Print a run's scenario as TOML that trade --scenario reads");
  scenario.option("ID", scenario.runs(show_run_scenario).run,
                  "The run (default the latest finished)");
  scenario.examples = {"starlane runs scenario 2 > war.toml"};

  Command& remove = command.subcommand("delete", "Delete runs and reclaim their space");
  remove.option("ID", remove.runs(delete_some_runs).runs, "The runs").required = true;
  remove.examples = {"starlane runs delete 2 3"};

  Command& check = command.subcommand("check", "Read the whole database and list any damage");
  check.runs(check_all_runs);
  check.examples = {"starlane runs check"};
}

}  // namespace starlane::cli

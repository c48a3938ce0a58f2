#include <fmt/core.h>

#include <optional>
#include <string>
#include <utility>

#include "api/common/input.hpp"
#include "base/faulty_input.hpp"
#include "base/stopwatch.hpp"
#include "campaign/inputs.hpp"
#include "campaign/runs/prepared_base.hpp"
#include "campaign/timeline/dated_recipe.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/scenario.hpp"
#include "cli/options/timeline.hpp"
#include "cli/options/trade_rules.hpp"
#include "cli/output/suggestion.hpp"
#include "platform/signals.hpp"
#include "report/runs/summary.hpp"
#include "text/shell_word.hpp"

namespace starlane::cli {
namespace {

struct TradeArguments {
  api::Input input;
  ScenarioArguments scenario;
  TimelineArguments timeline;
  std::optional<std::string> label;
  bool is_private = false;
  bool resume = false;
};

/// `galaxy`, which was loaded from `input`; but without derived codes if `variation` derives them.
Galaxy galaxy_to_vary(Galaxy galaxy, const api::Input& input, const Shell& shell,
                      const campaign::Variation& variation) {
  if (!derives_codes_itself(shell, variation)) return galaxy;
  formats::LoadOptions as_written = load_options(input, shell);
  as_written.derive_trade_codes = false;
  return campaign::load_inputs(input.paths, as_written).galaxy;
}

/// The run that a new one varies: that of `--run`, or the one whose timeline is asked for.
std::optional<campaign::RunId> base_of(const TradeArguments& arguments, const Shell& shell) {
  if (shell.run || !arguments.input.empty()) return shell.chosen_run();
  return timelines_own_run(arguments.timeline, shell);
}

/// Puts the timeline's events below the scenarios.
void add_events(campaign::Variation& variation, const ChosenEvents& events) {
  variation.events = events.steps;
  if (!variation.events.empty()) variation.is_private = true;  // The players may not know them all.
  if (!variation.label && variation.scenarios.empty()) variation.label = events.label;
}

campaign::Recipe recipe_on_run(const TradeArguments& arguments, campaign::RunId id,
                               campaign::Variation variation, const Shell& shell) {
  campaign::Run base = open_run(shell, id);
  if (arguments.timeline.are_given()) {
    add_events(variation,
               choose_events(arguments.timeline, {base.galaxy(), base.info().plan}, &base, shell));
  }
  campaign::Recipe recipe = recipe_varying(shell, base, variation, console());
  if (arguments.timeline.are_given()) follow_nearest_stored_run(shell, recipe);
  // Its galaxy is at hand now, and would have to be read again later.
  if (recipe.base == id && is_worth_following(base, recipe))
    recipe.prepared_base = prepare_base(base, shell.threads);
  return recipe;
}

campaign::Recipe recipe_on_files(const TradeArguments& arguments, Galaxy galaxy,
                                 campaign::Variation variation, const Shell& shell) {
  if (arguments.timeline.are_given()) {
    const campaign::Recipe start = recipe_for(shell, galaxy, {}, console());
    add_events(variation, choose_events(arguments.timeline, start, nullptr, shell));
  }
  return recipe_for(shell, galaxy_to_vary(std::move(galaxy), arguments.input, shell, variation),
                    variation, console());
}

campaign::Recipe new_recipe(const TradeArguments& arguments, const Shell& shell,
                            const campaign::Variation& variation) {
  const api::Input& input = arguments.input;
  if (const auto base = base_of(arguments, shell)) {
    if (input.empty()) return recipe_on_run(arguments, *base, variation, shell);
    throw usage_error(fmt::format(
        "--run takes that run's galaxy, so it goes without inputs such as \"{}\"",
        input.paths.empty() ? std::string(input.selection()) : input.paths.front().string()));
  }
  Galaxy galaxy = load_galaxy(input, shell, console());
  if (!input.empty()) return recipe_on_files(arguments, std::move(galaxy), variation, shell);
  const std::string hint = "in the sample galaxy (give sector files or --run ID for another), ";
  try {
    return recipe_on_files(arguments, std::move(galaxy), variation, shell);
  } catch (const FaultyInput& error) {
    throw FaultyInput(hint + error.what(), error.faults());
  } catch (const Error& error) {
    throw Error(error.kind(), hint + error.what());
  }
}

/// Nothing if it is interrupted. The input is read first, so that bad input leaves no database.
std::optional<campaign::FinishedRun> finished_run(const TradeArguments& arguments,
                                                  const Shell& shell) {
  const Stopwatch stopwatch;
  campaign::Variation variation{read_scenarios(arguments.scenario), arguments.label};
  if (arguments.is_private) variation.is_private = true;
  double reading = 0;
  std::optional<campaign::FinishedRun> run;
  if (arguments.resume) {
    campaign::Resumption resumption{.run = shell.chosen_run(), .variation = variation};
    if (arguments.timeline.are_given())
      throw usage_error("a run keeps its events, so --resume goes without a timeline and a date");
    if (const api::Input& input = arguments.input; !input.empty()) {
      resumption.galaxy =
          galaxy_to_vary(load_galaxy(input, shell, console()), input, shell, variation);
    }
    reading = stopwatch.seconds();
    run = resume_run(shell, resumption, console());
  } else {
    campaign::Recipe recipe = new_recipe(arguments, shell, variation);
    if (recipe.plan.is_private && !arguments.is_private)
      note(fmt::format("This run is private{}. `starlane runs public` shows it to the players.",
                       arguments.timeline.are_given() ? ", as it has events" : " too"));
    reading = stopwatch.seconds();
    run = compute_run(shell, std::move(recipe), console());
  }
  if (run) {
    run->seconds.read += reading;
    run->seconds.total = stopwatch.seconds();
  }
  return run;
}

void print_next_steps(report::Page& page, const Shell& shell, const campaign::FinishedRun& run,
                      const std::string& busiest) {
  const std::string world = text::shell_word(busiest);
  const auto id = run.is_latest ? std::nullopt : std::optional<std::int64_t>(run.id.value);
  page.heading("Try next");
  page.facts({
      {"In a browser", suggestion(shell, "serve", id)},
      {"What changed",
       run.previous
           ? suggestion(shell, fmt::format("diff {} {}", run.previous->value, run.id.value))
           : ""},
      {"One world", suggestion(shell, "history " + world, id)},
      {"What if", suggestion(shell, fmt::format("trade --run {} --close {}", run.id.value, world))},
      {"Totals by area", suggestion(shell, "report subsectors", id)},
      {"Maps", suggestion(shell, "map --out maps", id)},
  });
}

Exit run_trade(const TradeArguments& arguments, const Shell& shell) {
  const std::optional<campaign::FinishedRun> run = finished_run(arguments, shell);
  if (!run) {
    note(fmt::format(
        "Interrupted. The routes so far are stored, and `{}` finds the rest.",
        suggestion(shell, "trade --resume", arguments.resume ? shell.run : std::nullopt)));
    platform::end_as_interrupted();
  }
  if (!is_for_people(shell.output.format)) {
    report::write_run_totals(shell.output, *run);
    return Exit::done;
  }
  report::Page page(shell.output);
  const auto busiest = write_run_summary(page, *run, shell.database);
  if (busiest && !is_markup(shell.output.format)) print_next_steps(page, shell, *run, *busiest);
  return Exit::done;
}

}  // namespace

void define_trade(Command& command) {
  auto& arguments = command.runs(run_trade);
  command.preset = [&arguments](Shell& shell) {
    // Before the timeline is read, whose faults would name its secrets.
    if (shell.as_player) throw usage_error("only the referee may change the campaign");
    const auto base = base_of(arguments, shell);
    if (base && !arguments.resume && arguments.input.empty()) take_over_rules(shell, *base);
  };
  declare_input(command, arguments.input);
  define_trade_rules(command);
  define_scenario(command, arguments.scenario);
  define_timeline(command, arguments.timeline);
  command.option("--label TEXT", arguments.label, "A note to keep with the run");
  command.flag("--private", arguments.is_private, "Keep the run from the players");
  command.flag("--resume", arguments.resume, "Finish the latest interrupted run, or that of --run");
  command.examples = {
      "starlane trade",
      "starlane trade sectors/ --min-btn 15",
      "starlane trade --run 1 --close Lumine --label 'Lumine blockaded'",
      "starlane trade --run 1 --edit Ibula starport=A",
      "starlane trade --run 1 --scenario war.toml",
      "starlane trade --run 1 --timeline timeline.toml --date 187-1106 --known-at Lumine"};
}

}  // namespace starlane::cli

#include "cli/runs/request.hpp"

#include <fmt/core.h>

#include <set>

#include "base/stopwatch.hpp"
#include "cli/output/console.hpp"
#include "cli/runs/rules_text.hpp"
#include "cli/stored_run.hpp"
#include "cli/suggestion.hpp"
#include "galaxy/world_names.hpp"
#include "starlane/base/error.hpp"
#include "store/tables/galaxy_rows.hpp"

namespace starlane::cli {
namespace {

std::vector<WorldId> worlds_to_close(const Galaxy& galaxy, const std::vector<std::string>& names,
                                     const std::vector<WorldId>& already = {}) {
  const WorldNames directory(galaxy);
  std::set<WorldId> worlds(already.begin(), already.end());
  for (const std::string& name : names) worlds.insert(directory.find(name));
  return {worlds.begin(), worlds.end()};
}

bool names_inputs(const TradeArguments& arguments) {
  return !arguments.input.paths.empty() || arguments.input.sector_list;
}

RunRequest like_stored_run(const TradeArguments& arguments, const Context& context) {
  if (names_inputs(arguments)) {
    const Input& input = arguments.input;
    throw Error(
        fmt::format("--run takes that run's galaxy, so it goes without inputs such as \"{}\"",
                    input.paths.empty() ? "--sectors" : input.paths.front().string()));
  }
  const store::StoredRun run = open_run(context);
  RunRequest request{.galaxy = run.galaxy(), .plan = run.info().plan};
  request.plan.rules = rules_text(context.settings);
  for (const RuleChange& rule : changed_rules(run.info().plan.rules, request.plan.rules)) {
    note(rule.text());
  }
  return request;
}

}  // namespace

void take_over_rules(const TradeArguments& arguments, Context& context) {
  if (!context.run || arguments.resume || names_inputs(arguments)) return;
  store::Connection database = store::open_database(context.database, store::Access::read);
  context.settings.merge_text(store::finished_run(database, chosen_run(context)).plan.rules,
                              fmt::format("the rules of run {}", *context.run));
}

RunRequest new_request(const TradeArguments& arguments, const Context& context) {
  const Stopwatch stopwatch;
  RunRequest request = context.run ? like_stored_run(arguments, context)
                                   : RunRequest{.galaxy = load_galaxy(arguments.input, context),
                                                .plan = {.rules = rules_text(context.settings)}};
  try {
    request.plan.closed = worlds_to_close(request.galaxy, arguments.close, request.plan.closed);
  } catch (const Error& unknown) {
    if (context.run || names_inputs(arguments)) throw;
    throw Error(fmt::format("in the sample galaxy (give sector files or --run ID for another), {}",
                            unknown.what()));
  }
  request.plan.label = arguments.label.value_or("");
  request.read_seconds = stopwatch.seconds();
  return request;
}

RunRequest resumed_request(const TradeArguments& arguments, const Context& context,
                           store::Connection& connection, const store::RunInfo& run) {
  const auto refuse = [&](const std::string& why) {
    throw Error(fmt::format("cannot resume run {}: {}; `{}` goes on as it began", run.id.value, why,
                            suggestion(context, "trade --resume", context.run)));
  };
  const bool restated = names_inputs(arguments);
  const Stopwatch stopwatch;
  RunRequest request{.galaxy = restated ? load_galaxy(arguments.input, context)
                                        : store::read_galaxy(connection, run.galaxy),
                     .plan = run.plan};
  if (restated && store::find_galaxy(connection, request.galaxy) != run.galaxy) {
    refuse("the galaxy has changed");
  }
  if (restated || context.settings.is_set_below("trade")) {
    for (const RuleChange& rule : changed_rules(run.plan.rules, rules_text(context.settings))) {
      refuse("the rules have changed: " + rule.text());
    }
  }
  if ((restated || !arguments.close.empty()) &&
      worlds_to_close(request.galaxy, arguments.close) != run.plan.closed) {
    refuse("the worlds to close have changed");
  }
  request.read_seconds = stopwatch.seconds();
  return request;
}

}  // namespace starlane::cli

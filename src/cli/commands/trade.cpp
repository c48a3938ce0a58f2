#include <fmt/core.h>

#include <optional>

#include "base/stopwatch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/output/console.hpp"
#include "cli/output/numbers.hpp"
#include "cli/runs/job.hpp"
#include "cli/stored_run.hpp"
#include "cli/suggestion.hpp"
#include "platform/signals.hpp"
#include "settings/store.hpp"

namespace starlane::cli {
namespace {

/// These fill in `request`, and return nothing if they were interrupted.
std::optional<FinishedRun> start_trade(const TradeArguments& arguments, const Context& context,
                                       RunRequest& request) {
  // Bad input must not leave a database behind, so it is read first.
  request = new_request(arguments, context);
  const bool needs_earlier_run = settings::read_store(context.settings).reheat_run != 0;
  store::LockedDatabase database =
      lock_database(context, needs_earlier_run ? store::Access::update : store::Access::create);
  platform::defer_interruptions();
  TradeJob job(context, request, database);
  job.begin();
  return job.complete();
}

std::optional<FinishedRun> resume_trade(const TradeArguments& arguments, const Context& context,
                                        RunRequest& request) {
  store::LockedDatabase database = lock_database(context, store::Access::update);
  const store::RunInfo run = store::unfinished_run(database.connection, chosen_run(context));
  request = resumed_request(arguments, context, database.connection, run);
  if (arguments.label) store::label_run(database.connection, run.id, *arguments.label);
  note(fmt::format("Resuming run {} after {}", run.id.value,
                   counted(run.totals.traffic.routes, "route")));
  platform::defer_interruptions();
  TradeJob job(context, request, database);
  job.resume(run);
  return job.complete();
}

Exit run_trade(const TradeArguments& arguments, const Context& context) {
  const Stopwatch stopwatch;
  RunRequest request;
  auto run = (arguments.resume ? resume_trade : start_trade)(arguments, context, request);
  if (!run) {
    note(fmt::format("Interrupted. The routes so far are stored, and `{}` finds the rest.",
                     suggestion(context, "trade --resume", context.run)));
    platform::end_as_interrupted();
  }
  run->seconds.total = stopwatch.seconds();
  print_summary(context, request.galaxy, *run);
  return Exit::done;
}

}  // namespace

void define_trade(Command& command) {
  auto& arguments = command.runs(run_trade);
  command.preset = [&arguments](Context& context) { take_over_rules(arguments, context); };
  define_input(command, arguments.input);
  command.setting("--min-btn N", "trade.min_btn", "The least bilateral trade number of a route");
  command.setting("--max-jump N", "trade.max_jump", "The longest link, in parsecs");
  command.setting("--route-reuse N", "trade.route_reuse",
                  "Each route takes one part in N off a link's cost above its floor");
  command.option("--close WORLD", arguments.close, "Close a world to trade; repeatable");
  command.option("--label TEXT", arguments.label, "A note to keep with the run");
  command.flag("--resume", arguments.resume, "Finish the latest interrupted run, or that of --run");
  command.examples = {"starlane trade", "starlane trade sectors/ --min-btn 15",
                      "starlane trade --run 1 --close Lumine --label 'Lumine blockaded'"};
}

}  // namespace starlane::cli

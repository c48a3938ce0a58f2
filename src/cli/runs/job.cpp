#include "cli/runs/job.hpp"

#include <utility>

#include "base/stopwatch.hpp"
#include "cli/output/progress.hpp"
#include "platform/signals.hpp"
#include "settings/rules.hpp"
#include "settings/search.hpp"
#include "settings/store.hpp"
#include "starlane/base/error.hpp"
#include "trade/run_internals.hpp"

namespace starlane::cli {

TradeJob::TradeJob(const Context& context, const RunRequest& request,
                   store::LockedDatabase& database)
    : context_(context),
      request_(request),
      connection_(database.connection),
      options_(settings::read_store(context.settings)),
      writer_(database, request.galaxy, options_, context.threads),
      seconds_{.read = request.read_seconds} {
  if (options_.reheat_run == 0) return;
  auto& earlier = earlier_run_.emplace(context.database, store::RunId{options_.reheat_run});
  if (earlier.galaxy() != request.galaxy) {
    context.settings.reject("store.reheat_run", "names a run on another galaxy");
  }
  earlier_routes_.emplace(earlier);
}

auto TradeJob::compute(auto step) {
  try {
    return step();
  } catch (const Error&) {
    if (is_new_) writer_.discard();
    throw;
  }
}

void TradeJob::begin() {
  // Finding links takes every core, whereas the first routes leave time to store the galaxy.
  is_new_ = true;
  prepare_run();
  writer_.begin(request_.plan);
}

void TradeJob::resume(const store::RunInfo& run) {
  prepare_run();
  writer_.resume(run, [&](const trade::RouteBatch& batch) { run_->replay(batch); });
}

std::optional<FinishedRun> TradeJob::complete() {
  if (!find_routes()) {
    // A run with too many pairs could never be resumed, so that has to come out now.
    compute([this] { return run_->reachable_pairs(); });
    writer_.suspend();
    return std::nullopt;
  }
  FinishedRun run{.results = compute([this] { return run_->results(); }),
                  .counters = run_->counters(),
                  .seconds = seconds_};
  run.id = writer_.finish(run.results, [this] { run_.reset(); });
  run.previous = store::previous_run(connection_, run.id);
  run.is_latest = store::finished_run(connection_, {}).id == run.id;
  run.seconds.store = writer_.busy_seconds();
  return run;
}

void TradeJob::prepare_run() {
  const Stopwatch stopwatch;
  const trade::RunOptions options{.closed = request_.plan.closed,
                                  .search = settings::read_search(context_.settings),
                                  .threads = context_.threads};
  const trade::Rules rules = settings::parse_rules(request_.plan.rules);
  // Stored routes are replayed against all the pairs, so a resumed run has nothing to do meanwhile.
  run_ = is_new_ ? trade::RunInternals::start(request_.galaxy, rules, options)
                 : std::make_unique<trade::Run>(request_.galaxy, rules, options);
  if (earlier_routes_) trade::RunInternals::reheat_from(*run_, *earlier_routes_);
  seconds_.pairs = stopwatch.seconds();
}

bool TradeJob::find_routes() {
  std::optional<Progress> progress;
  while (!platform::interrupted()) {
    const Stopwatch stopwatch;
    auto forest = compute([this] { return trade::RunInternals::next_forest(*run_); });
    seconds_.search += stopwatch.seconds();
    if (!forest) return true;
    if (!progress && trade::RunInternals::knows_all_pairs(*run_)) {
      progress.emplace("Routing", compute([this] { return run_->reachable_pairs(); }),
                       forest->pairs_done);
    }
    if (progress) progress->update(forest->pairs_done);
    writer_.write(std::move(forest));
  }
  return false;
}

}  // namespace starlane::cli

#include "campaign/runs/computation.hpp"

#include <fmt/core.h>

#include <memory>
#include <utility>

#include "base/stopwatch.hpp"
#include "settings/search.hpp"
#include "settings/store.hpp"
#include "starlane/settings/rules.hpp"
#include "starlane/trade/run.hpp"
#include "store/reading/stored_history.hpp"
#include "store/writing/run_writer.hpp"
#include "text/numbers.hpp"
#include "trade/run_internals.hpp"

namespace starlane::campaign {
namespace {

/// Draws one run's routes from the search and hands them to the writer.
class Computation {
 public:
  Computation(const Campaign& campaign, Recipe recipe, store::LockedDatabase& database,
              Observer& observer)
      : campaign_(campaign),
        recipe_(std::move(recipe)),
        observer_(observer),
        connection_(database.connection),
        options_(settings::read_store(campaign.settings)),
        writer_(database, recipe_.galaxy, options_, campaign.threads) {
    observer.work_is_resumable();
    if (options_.reheat_run == 0) return;
    auto& earlier = earlier_run_.emplace(campaign.database, RunId{options_.reheat_run});
    if (!earlier.is_on(recipe_.galaxy)) {
      campaign.settings.reject("store.reheat_run", "names a run on another galaxy");
    }
    earlier_routes_.emplace(earlier);
  }

  std::optional<FinishedRun> begin() {
    // Finding links and pairs takes every core, whereas the first routes leave time to store the
    // galaxy.
    is_new_ = true;
    prepare();
    writer_.begin(recipe_.plan);
    return complete();
  }

  std::optional<FinishedRun> resume(const store::RunInfo& run) {
    prepare();
    writer_.resume(run, [&](const trade::RouteBatch& batch) { run_->replay(batch); });
    return complete();
  }

 private:
  /// Calls `step`. If that fails, a new run is deleted, since resuming it would fail the same way.
  auto or_discard(auto step) {
    try {
      return step();
    } catch (const Error&) {
      if (is_new_) writer_.discard();
      throw;
    }
  }

  void prepare() {
    const Stopwatch stopwatch;
    const trade::RunOptions options{.closed = recipe_.plan.closed,
                                    .search = settings::read_search(campaign_.settings),
                                    .threads = campaign_.threads,
                                    .barriers = recipe_.plan.barriers};
    const trade::Rules rules = settings::parse_rules(recipe_.plan.rules);
    run_ = std::make_unique<trade::Run>(recipe_.galaxy, rules, options);
    if (earlier_routes_) trade::RunInternals::reheat_from(*run_, *earlier_routes_);
    seconds_.pairs = stopwatch.seconds();
  }

  /// False if it is cancelled first.
  bool find_routes() {
    while (!observer_.wants_to_cancel()) {
      const Stopwatch stopwatch;
      auto forest = or_discard([this] { return trade::RunInternals::next_forest(*run_); });
      seconds_.search += stopwatch.seconds();
      if (!forest) return true;
      observer_.progress("Routing", forest->pairs_done, run_->reachable_pairs());
      writer_.write(std::move(forest));
    }
    return false;
  }

  std::optional<FinishedRun> complete() {
    if (!find_routes()) {
      writer_.suspend();
      return std::nullopt;
    }
    FinishedRun run{.results = or_discard([this] { return run_->results(); }),
                    .counters = run_->counters(),
                    .seconds = seconds_};
    run.id = writer_.finish(run.results, [this] { run_.reset(); });
    run.previous = store::previous_run(connection_, run.id);
    run.is_latest = store::finished_run(connection_, {}).id == run.id;
    run.galaxy = std::move(recipe_.galaxy);
    run.seconds.store = writer_.busy_seconds();
    return run;
  }

  const Campaign& campaign_;
  Recipe recipe_;
  Observer& observer_;
  store::Connection& connection_;
  store::Options options_;
  store::RunWriter writer_;
  std::optional<store::StoredRun> earlier_run_;  ///< The one that `store.reheat_run` names.
  std::optional<store::StoredHistory> earlier_routes_;
  std::unique_ptr<trade::Run> run_;
  bool is_new_ = false;
  PhaseSeconds seconds_;
};

}  // namespace

std::optional<FinishedRun> compute_run(const Campaign& campaign, Recipe recipe,
                                       Observer& observer) {
  const bool needs_earlier_run = settings::read_store(campaign.settings).reheat_run != 0;
  store::LockedDatabase database = lock_database(
      campaign, needs_earlier_run ? store::Access::update : store::Access::create, observer);
  return Computation(campaign, std::move(recipe), database, observer).begin();
}

std::unique_ptr<store::StoredRun> compute_trial(const Campaign& campaign, Recipe recipe,
                                                Observer& observer) {
  store::LockedDatabase scratch;
  std::optional<FinishedRun> run =
      Computation(campaign, std::move(recipe), scratch, observer).begin();
  if (!run) return nullptr;
  return std::make_unique<store::StoredRun>(scratch.connection.alias(), std::move(run->galaxy));
}

std::optional<FinishedRun> resume_run(const Campaign& campaign, const Resumption& resumption,
                                      Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  const store::RunInfo run = store::unfinished_run(database.connection, resumption.run);
  const Stopwatch reading;
  Recipe recipe = resumed_recipe(campaign, database.connection, run, resumption);
  const double read_seconds = reading.seconds();
  if (const auto& label = resumption.variation.label) {
    store::label_run(database.connection, run.id, *label);
  }
  observer.note(fmt::format("Resuming run {} after {}", run.id.value,
                            text::counted(run.totals.traffic.routes, "route")));
  auto finished = Computation(campaign, std::move(recipe), database, observer).resume(run);
  if (finished) finished->seconds.read = read_seconds;
  return finished;
}

}  // namespace starlane::campaign

#include "campaign/runs/computation.hpp"

#include <fmt/core.h>

#include <cassert>
#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

#include "base/parallel.hpp"
#include "base/stopwatch.hpp"
#include "campaign/runs/prepared_base.hpp"
#include "campaign/runs/resumed_recipe.hpp"
#include "campaign/runs/run_storage.hpp"
#include "platform/memory.hpp"
#include "search/settings.hpp"
#include "starlane/settings/rules.hpp"
#include "starlane/trade/run.hpp"
#include "store/reading/stored_history.hpp"
#include "store/settings.hpp"
#include "store/tables/secret_rows.hpp"
#include "store/writing/delta_builder.hpp"
#include "store/writing/run_writer.hpp"
#include "text/numbers.hpp"
#include "trade/run_internals.hpp"

namespace starlane::campaign {

namespace {

trade::RunOptions run_options(const Campaign& campaign, const Recipe& recipe) {
  return {.closed = recipe.plan.closed,
          .search = search::read_options(campaign.settings),
          .threads = campaign.threads,
          .barriers = recipe.plan.barriers};
}

std::unique_ptr<trade::Run> lone_run(const Campaign& campaign, const Recipe& recipe) {
  return std::make_unique<trade::Run>(recipe.galaxy, settings::parse_rules(recipe.plan.rules),
                                      run_options(campaign, recipe));
}

}  // namespace

/// Draws one run's routes from the search and hands them to the writer.
class Computation {
 public:
  /// `recipe` gives up its galaxy to the finished run, and keeps it if there is none.
  Computation(const Campaign& campaign, Recipe& recipe, store::LockedDatabase& database,
              Observer& observer)
      : campaign_(campaign),
        recipe_(recipe),
        observer_(observer),
        connection_(database.connection),
        options_(store::read_options(campaign.settings)),
        writer_(database, recipe_.galaxy, options_, campaign.threads) {
    observer.work_is_resumable();
    if (recipe.followed != nullptr || options_.reheat_run == 0) return;
    recipe.prepared_base = nullptr;
    if (!named_run_.emplace(open_stored(RunId{options_.reheat_run}))
             .storage()
             .is_on(recipe_.galaxy))
      campaign.settings.reject("store.reheat_run", "names a run on another galaxy");
  }

  /// `alone` is the run, if it was made already, and `stopwatch` has been running since then.
  void begin(std::unique_ptr<trade::Run> alone = {}, const Stopwatch& stopwatch = {}) {
    is_new_ = true;
    run_ = std::move(alone);
    if (const auto base = base_to_follow(); base && base->summary) {
      named_run_.reset();
      begin_following(*base, *base->summary);
    } else {
      // Finding links and pairs takes every core, whereas the first routes leave time to store the
      // galaxy.
      if (!run_) prepare_alone();
      writer_.begin(recipe_.plan);
    }
    // Or the run's peak would count the lists that its graph was made from.
    platform::release_free_memory();
    seconds_.pairs = stopwatch.seconds();
  }

  void resume(const RunInfo& run) {
    const Stopwatch stopwatch;
    prepare_alone();
    seconds_.pairs = stopwatch.seconds();
    writer_.resume(run, [&](const trade::RouteBatch& batch) { run_->replay(batch); });
  }

  /// Routes some more pairs. False once all are done, or it is cancelled.
  bool step() {
    is_cancelled_ = observer_.wants_to_cancel();
    if (is_cancelled_) return false;
    const Stopwatch stopwatch;
    auto forest = or_discard([this] { return trade::RunInternals::next_forest(*run_); });
    seconds_.search += stopwatch.seconds();
    if (!forest) return false;
    observer_.progress("Routing", forest->pairs_done, run_->reachable_pairs());
    writer_.write(std::move(forest));
    return true;
  }

  /// After the last step. Nothing if it was cancelled.
  std::optional<FinishedRun> finish() {
    if (is_cancelled_) {
      writer_.suspend();
      return std::nullopt;
    }
    FinishedRun run = outcome();
    run.id = writer_.finish(run.results, [this] { run_.reset(); });
    run.previous = store::previous_run(connection_, run.id);
    run.is_latest = store::finished_run(connection_, {}).id == run.id;
    run.galaxy = std::move(recipe_.galaxy);
    run.seconds.store = writer_.busy_seconds();
    return run;
  }

  /// The run whose rows this one shares.
  const store::StoredRun* followed() const {
    return delta_builder_ && earlier_run_ ? &*earlier_run_ : nullptr;
  }

 private:
  /// Calls `step`. If that fails, a new run is deleted, since resuming it would fail the same way.
  template <class Step>
  std::invoke_result_t<Step> or_discard(Step step) {
    try {
      return step();
    } catch (const Error&) {
      if (is_new_) writer_.discard();
      throw;
    }
  }

  Run open_stored(RunId id) const {
    return Run(std::make_unique<RunStorage>(store::StoredRun(campaign_.database, id)));
  }

  void prepare_alone() {
    run_ = lone_run(campaign_, recipe_);
    if (search::read_options(campaign_.settings).mode == search::Mode::per_pair) reheat();
  }

  /// It has few pairs to find, so a core is free to store the galaxy meanwhile.
  void begin_following(const PreparedBase& base, const trade::BaseRun& summary) {
    const trade::RunOptions options = run_options(campaign_, recipe_);
    const trade::Rules rules = settings::parse_rules(recipe_.plan.rules);
    platform::release_free_memory();
    store::StoredRun& earlier = earlier_run_.emplace(base.run.storage().another_reader());
    writer_.begin(recipe_.plan, &delta_builder_.emplace(earlier, recipe_.galaxy));
    run_ = or_discard(
        [&] { return trade::RunInternals::following(summary, recipe_.galaxy, rules, options); });
  }

  /// The run that the recipe follows, or that `store.reheat_run` names, or else the base. Null if
  /// that is gone or of no use.
  std::shared_ptr<const PreparedBase> base_to_follow() try {
    const auto prepared_if_worth = [&](const Run& run) {
      return is_worth_following(run, recipe_) ? prepare_base(run, campaign_.threads) : nullptr;
    };
    if (auto base = std::exchange(recipe_.prepared_base, nullptr)) {
      store::StoredRun reader = base->run.storage().another_reader();
      const auto snapshot = reader.snapshot();
      reader.begin_reading();
      return base;
    }
    if (recipe_.followed != nullptr) return prepared_if_worth(*recipe_.followed);
    if (named_run_) return prepared_if_worth(*named_run_);
    return recipe_.base ? prepared_if_worth(open_stored(*recipe_.base)) : nullptr;
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_found) throw;
    return nullptr;
  }

  /// Old paths make good bounds for A*. A flood spends less on a pair than reading one takes.
  void reheat() {
    if (!named_run_) return;
    trade::RunInternals::reheat_from(*run_, earlier_routes_.emplace(named_run_->storage()));
  }

  FinishedRun outcome() {
    FinishedRun run{.counters = run_->counters(), .seconds = seconds_};
    trade::RunInternals::end_search(*run_);
    if (delta_builder_ && earlier_run_) {
      store::DeltaBuilder& delta = *delta_builder_;
      // The writer may still be at work, and reads with the first reader.
      store::StoredRun reader = earlier_run_->another_reader();
      const auto earlier = or_discard([&] { return reader.shared_results(); });
      writer_.drain();
      run.results = or_discard(
          [&] { return trade::RunInternals::results(*run_, delta.close_ledger(*earlier)); });
      run.reused = {delta.routes_taken_over(), delta.routes_shared()};
    } else {
      run.results = or_discard([this] { return run_->results(); });
    }
    return run;
  }

  const Campaign& campaign_;
  Recipe& recipe_;
  Observer& observer_;
  store::Connection& connection_;
  store::Options options_;
  std::optional<Run> named_run_;                 ///< By `store.reheat_run`.
  std::optional<store::StoredRun> earlier_run_;  ///< The one that is followed.
  std::optional<store::StoredHistory> earlier_routes_;
  std::optional<store::DeltaBuilder> delta_builder_;
  store::RunWriter writer_;  ///< After what its thread uses.
  std::unique_ptr<trade::Run> run_;
  bool is_new_ = false;
  bool is_cancelled_ = false;
  PhaseSeconds seconds_;
};

namespace {

void take_all_steps(auto& work) {
  while (work.step()) {
  }
}

void follow_no_run(Campaign& campaign, Recipe& recipe) {
  campaign.settings.assign("store.reheat_run=0", "a trial that follows no run");
  recipe.base.reset();
  recipe.followed = nullptr;
  recipe.prepared_base = nullptr;
}

std::shared_ptr<TrialRecovery> recovery_under(const Campaign& campaign) {
  auto recovery = std::make_shared<TrialRecovery>();
  recovery->compute_afresh = [campaign](const store::StoredRun& trial, Observer& observer) {
    Campaign alone = campaign;
    Recipe recipe{trial.galaxy(), trial.info().plan};
    follow_no_run(alone, recipe);
    std::optional<Run> copy = compute_trial(alone, std::move(recipe), observer);
    if (!copy) Cancellation::fail();
    return *std::move(copy);
  };
  return recovery;
}

}  // namespace

struct RunInSteps::State {
  bool step() {
    if (!computation) {
      begin();
      return true;
    }
    if (computation->step()) return true;
    stored = computation->finish();
    if (stored && scratch) {
      const store::StoredRun* followed = computation->followed();
      trial.emplace(
          std::make_unique<RunStorage>(store::StoredRun(scratch, std::move(stored->galaxy),
                                                        std::move(stored->results), followed),
                                       followed != nullptr ? recovery_under(campaign) : nullptr));
    }
    let_go();
    return false;
  }

  /// Making a database takes as long as finding a few sectors' pairs. A run that needs nothing of
  /// it does both at once.
  void begin() {
    const Stopwatch stopwatch;
    const bool needs_earlier_run = store::read_options(campaign.settings).reheat_run != 0;
    const bool is_alone = !needs_earlier_run && !recipe.base && recipe.followed == nullptr;
    std::unique_ptr<trade::Run> alone;
    parallel_for(is_alone ? 2 : 1, campaign.threads, [&](std::size_t task) {
      if (task == 0) {
        open_database(needs_earlier_run);
      } else {
        alone = lone_run(campaign, recipe);
      }
    });
    computation = std::make_unique<Computation>(campaign, recipe, *database, observer);
    computation->begin(std::move(alone), stopwatch);
  }

  void open_database(bool needs_earlier_run) {
    if (kind == Kind::trial) {
      scratch = std::make_shared<const store::ScratchFile>();
      database = std::make_unique<store::LockedDatabase>(
          scratch, store::scratch_run_after(recipe.followed ? recipe.followed->storage().info().id
                                                            : RunId{0}));
    } else {
      assert(recipe.followed == nullptr);
      const auto access = needs_earlier_run ? store::Access::update : store::Access::create;
      // It cannot be moved, so `make_unique` will not do.
      database.reset(new auto(lock_database(campaign, access, observer)));  // NOLINT(*-make-unique)
    }
  }

  void let_go() {
    computation.reset();
    database.reset();
  }

  Kind kind;
  Campaign campaign;
  Recipe recipe;
  Observer& observer;
  bool is_second_attempt = false;
  store::SharedScratchFile scratch;
  std::unique_ptr<store::LockedDatabase> database;
  std::unique_ptr<Computation> computation;
  std::optional<FinishedRun> stored;
  std::optional<Run> trial;
};

RunInSteps::RunInSteps(Kind kind, Campaign campaign, Recipe recipe, Observer& observer)
    : state_(new State{kind, std::move(campaign), std::move(recipe), observer}) {}

RunInSteps::~RunInSteps() = default;

bool RunInSteps::step() try { return state_->step(); } catch (const Error& error) {
  // Only the run that a trial follows can go missing.
  if (state_->kind != Kind::trial || error.kind() != ErrorKind::not_found ||
      std::exchange(state_->is_second_attempt, true)) {
    throw;
  }
  state_->let_go();
  follow_no_run(state_->campaign, state_->recipe);
  return true;
}

std::optional<FinishedRun> RunInSteps::take_stored() { return std::move(state_->stored); }

std::optional<Run> RunInSteps::take_trial() { return std::move(state_->trial); }

std::optional<FinishedRun> compute_run(const Campaign& campaign, Recipe recipe,
                                       Observer& observer) {
  RunInSteps run(RunInSteps::Kind::stored, campaign, std::move(recipe), observer);
  take_all_steps(run);
  return run.take_stored();
}

std::optional<Run> compute_trial(const Campaign& campaign, Recipe recipe, Observer& observer) {
  RunInSteps run(RunInSteps::Kind::trial, campaign, std::move(recipe), observer);
  take_all_steps(run);
  return run.take_trial();
}

RunId compute_alone(store::LockedDatabase& database, Campaign campaign, Recipe recipe,
                    Observer& observer) {
  follow_no_run(campaign, recipe);
  Computation computation(campaign, recipe, database, observer);
  computation.begin();
  take_all_steps(computation);
  const std::optional<FinishedRun> run = computation.finish();
  if (!run) Cancellation::fail();
  return run->id;
}

std::optional<FinishedRun> resume_run(const Campaign& campaign, const Resumption& resumption,
                                      Observer& observer) {
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  const RunInfo run = store::unfinished_run(database.connection, resumption.run);
  const Stopwatch reading;
  Recipe recipe = resumed_recipe(campaign, database.connection, run, resumption);
  const double read_seconds = reading.seconds();
  if (const auto& label = resumption.variation.label) {
    store::label_run(database.connection, run.id, *label);
  }
  if (const auto is_private = resumption.variation.is_private) {
    store::write_privacy(database.connection, run.id, *is_private);
  }
  observer.note(fmt::format("Resuming run {} after {}", run.id.value,
                            text::counted(run.totals.traffic.routes, "route")));
  Computation computation(campaign, recipe, database, observer);
  computation.resume(run);
  take_all_steps(computation);
  auto finished = computation.finish();
  if (finished) finished->seconds.read = read_seconds;
  return finished;
}

}  // namespace starlane::campaign

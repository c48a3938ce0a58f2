#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "campaign/runs/recipe.hpp"
#include "starlane/search/options.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::campaign {

struct PhaseSeconds {
  double read = 0;  ///< The front end adds the time that it took to make the recipe.
  double pairs = 0;
  double search = 0;
  double store = 0;  ///< The writer's busy time, which overlaps the others on a second thread.
  double total = 0;  ///< Left to the front end.
};

/// What a run reuses of the earlier one that it followed.
struct Reuse {
  std::int64_t taken_over = 0;  ///< Routes that needed no search.
  std::int64_t shared = 0;      ///< Routes that needed no row: those, and most others.
};

struct FinishedRun {
  RunId id;
  std::optional<RunId> previous;  ///< The last finished run on the same galaxy.
  bool is_latest = true;          ///< A resumed run may not be.
  Galaxy galaxy;
  trade::Results results;
  search::Counters counters;
  Reuse reused;
  PhaseSeconds seconds;
};

/// Computes a run into the database, which is made if need be. Returns nothing if it is cancelled;
/// the routes found so far are then stored, for `resume_run`.
std::optional<FinishedRun> compute_run(const Campaign& campaign, Recipe recipe, Observer& observer);

/// The same run in a scratch database, which vanishes with its last reader. Nothing if it is
/// cancelled. It shares rows with the base, but outlives it: if that run is deleted, now or later,
/// the trial is computed afresh.
std::optional<Run> compute_trial(const Campaign& campaign, Recipe recipe, Observer& observer);

/// `compute_run` or `compute_trial` a step at a time, for a caller that has other things to do on
/// the same thread. The first step finds the links and the pairs; the others are short.
class RunInSteps {
 public:
  enum class Kind { stored, trial };

  /// `observer` must outlive it.
  RunInSteps(Kind kind, Campaign campaign, Recipe recipe, Observer& observer);
  ~RunInSteps();

  /// False once the run is finished or cancelled. Throws `Error`.
  bool step();

  /// After the last step, take the one of its kind. Nothing if it was cancelled.
  std::optional<FinishedRun> take_stored();
  std::optional<Run> take_trial();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Finishes an interrupted run, with exactly the result of an unbroken one.
std::optional<FinishedRun> resume_run(const Campaign& campaign, const Resumption& resumption,
                                      Observer& observer);

}  // namespace starlane::campaign

#pragma once

#include <atomic>
#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/quotas.hpp"
#include "api/state/open_run.hpp"
#include "campaign/runs/recipe.hpp"

namespace starlane::api {

enum class TrialState { queued, running, finished, keeping, failed };

/// A trial at one moment.
struct TrialStatus {
  std::string id;
  TrialState state = TrialState::queued;
  std::string label;
  std::optional<std::string> base;
  std::string task;
  std::int64_t done = 0;
  std::int64_t total = 0;
  std::vector<std::string> notes;
  std::exception_ptr failure;  ///< Of computing it, or of keeping it.
  std::optional<campaign::RunId> kept_as;
  /// The run at the bottom of the trials that it is stacked on; none for an upload.
  std::optional<std::string> root;
  bool varies_private_run = false;
  bool keeps_privately = false;

  bool is_a_job() const { return state != TrialState::finished && state != TrialState::failed; }
};

struct TrialPlan {
  campaign::Recipe recipe;
  SharedRun base;      ///< Null for an upload.
  std::string source;  ///< Equal only where the galaxy before the scenario is.
  std::vector<std::string> notes;
};

/// Has a slice of work done later, after all earlier ones and never beside one. It returns at once.
using Scheduler = std::function<void(std::function<void()> slice)>;

/// Runs that are computed on request, one at a time, and stored only if they are kept. Any thread
/// may call it. Whatever takes an id throws `Error` if there is no such trial.
class Trials {
 public:
  /// `campaign` and `cache` must outlive it.
  Trials(const campaign::Campaign& campaign, Cache& cache, const Quotas& quotas,
         Scheduler schedule);
  ~Trials();

  /// Cancels the job in hand, and all later ones. If that was to keep a trial, it leaves a run that
  /// can be resumed. No slice may be running when the trials are destroyed.
  void close() { closing_ = true; }

  static bool is_trial_id(std::string_view id) { return id.starts_with('t'); }
  static std::string title_of(const std::string& label);
  static Error no_such_trial(std::string_view id);

  /// Gives the trial that has the same source and plan, if there is one. Throws `Error` if the jobs
  /// are too many.
  TrialStatus begin(TrialPlan plan);

  /// Oldest first.
  std::vector<TrialStatus> all() const;
  TrialStatus status(std::string_view id);
  /// Throws `Error` unless it is finished.
  SharedRun open(std::string_view id);

  /// Computes it again into the database, which gives the same run.
  /// It is private if so asked, or else if the run that it varies is.
  TrialStatus keep(std::string_view id, const std::optional<std::string>& label,
                   std::optional<bool> is_private = {});
  TrialStatus relabel(std::string_view id, const std::string& label);
  void forget(std::string_view id);

 private:
  struct Trial;
  class Job;
  using SharedTrial = std::shared_ptr<Trial>;

  // These need the lock.
  SharedTrial find(std::string_view id);
  void expect_room_for_a_job() const;
  void enqueue(const SharedTrial& trial);
  std::vector<SharedTrial> take_out_surplus();

  void work_a_while();
  void end_job(const std::exception_ptr& failure);

  const campaign::Campaign& campaign_;
  Cache& cache_;
  Quotas quotas_;
  Scheduler schedule_;
  mutable std::mutex mutex_;
  std::vector<SharedTrial> trials_;
  std::deque<SharedTrial> queue_;
  std::unique_ptr<Job> job_;  ///< The one in hand. Only slices touch it.
  std::uint64_t uses_ = 0;
  std::atomic<bool> closing_ = false;
};

}  // namespace starlane::api

#include "api/state/trials.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "api/failure.hpp"
#include "base/token.hpp"
#include "campaign/runs/computation.hpp"
#include "platform/memory.hpp"

namespace starlane::api {

/// All but `unwanted` is under the lock of `Trials`.
struct Trials::Trial {
  TrialStatus status;
  std::string source;
  campaign::RunPlan plan;
  Galaxy galaxy;                               ///< Until it is computed,
  SharedRun base;                              ///< and so is this.
  std::optional<campaign::RunId> stored_base;  ///< It shares that one's rows.
  SharedRun run;                               ///< Once it is computed.
  std::uint64_t last_use = 0;
  std::atomic<bool> unwanted = false;
};

class Trials::JobObserver final : public campaign::Observer {
 public:
  JobObserver(Trials& trials, Trial& trial) : trials_(trials), trial_(trial) {}

  void progress(std::string_view task, std::int64_t done, std::int64_t total) override {
    pairs_ = total;
    const std::scoped_lock lock(trials_.mutex_);
    trial_.status.task = task;
    trial_.status.done = done;
    trial_.status.total = total;
  }

  bool wants_to_cancel() override {
    return trial_.unwanted || trials_.closing_ || pairs_ > trials_.quotas_.trial_pairs;
  }

  [[noreturn]] void explain_cancelling() const {
    expect_at_most(pairs_, trials_.quotas_.trial_pairs, "pairs of worlds", "trial_pairs");
    throw Error(ErrorKind::cancelled, "the trial was cancelled");
  }

 private:
  Trials& trials_;
  Trial& trial_;
  std::int64_t pairs_ = 0;
};

Trials::Trials(const campaign::Campaign& campaign, Cache& cache, const Quotas& quotas,
               Scheduler schedule)
    : campaign_(campaign), cache_(cache), quotas_(quotas), schedule_(std::move(schedule)) {}

TrialStatus Trials::begin(TrialPlan plan) {
  const std::scoped_lock lock(mutex_);
  for (const SharedTrial& trial : trials_) {
    if (trial->source == plan.source && trial->plan == plan.recipe.plan &&
        trial->status.state != TrialState::failed) {
      return find(trial->status.id)->status;
    }
  }
  expect_room_for_a_job();
  const SharedTrial& trial = trials_.emplace_back(std::make_shared<Trial>());
  trial->status = {
      .id = 't' + random_token(8), .label = plan.recipe.plan.label, .notes = std::move(plan.notes)};
  if (plan.base) trial->status.base = plan.base->description().id;
  trial->source = std::move(plan.source);
  trial->plan = std::move(plan.recipe.plan);
  trial->galaxy = std::move(plan.recipe.galaxy);
  trial->stored_base = plan.recipe.base;
  trial->base = std::move(plan.base);
  enqueue(trial);
  return trial->status;
}

std::vector<TrialStatus> Trials::all() const {
  const std::scoped_lock lock(mutex_);
  std::vector<TrialStatus> statuses;
  statuses.reserve(trials_.size());
  for (const SharedTrial& trial : trials_) statuses.push_back(trial->status);
  return statuses;
}

TrialStatus Trials::status(std::string_view id) {
  const std::scoped_lock lock(mutex_);
  return find(id)->status;
}

SharedRun Trials::open(std::string_view id) {
  const std::scoped_lock lock(mutex_);
  const SharedTrial trial = find(id);
  if (trial->run) return trial->run;
  throw Conflict(fmt::format("trial {} is not finished", trial->status.id));
}

TrialStatus Trials::keep(std::string_view id, const std::optional<std::string>& label) {
  open(id);
  const std::scoped_lock lock(mutex_);
  const SharedTrial trial = find(id);
  TrialStatus& status = trial->status;
  if (status.state == TrialState::keeping) {
    if (!label || label == status.label) return status;
    throw Conflict(fmt::format("trial {} is being kept under another label", id));
  }
  expect_room_for_a_job();
  status.state = TrialState::keeping;
  status.label = label.value_or(status.label);
  status.done = 0;
  status.failure = nullptr;
  status.kept_as.reset();
  enqueue(trial);
  return status;
}

TrialStatus Trials::relabel(std::string_view id, const std::string& label) {
  const std::scoped_lock lock(mutex_);
  TrialStatus& status = find(id)->status;
  status.label = label;
  return status;
}

void Trials::forget(std::string_view id) {
  SharedTrial trial;  // It ends outside the lock.
  const std::scoped_lock lock(mutex_);
  trial = find(id);
  if (trial->status.state == TrialState::keeping) {
    throw Conflict(fmt::format("trial {} is being kept", id));
  }
  trial->unwanted = true;
  std::erase(trials_, trial);
  std::erase(queue_, trial);
}

Trials::SharedTrial Trials::find(std::string_view id) {
  for (const SharedTrial& trial : trials_) {
    if (trial->status.id != id) continue;
    trial->last_use = ++uses_;
    return trial;
  }
  throw Error(ErrorKind::not_found,
              fmt::format("there is no trial \"{}\"; it may have been forgotten", id));
}

void Trials::expect_room_for_a_job() const {
  const auto is_a_job = [](const SharedTrial& trial) { return trial->status.is_a_job(); };
  if (std::ranges::count_if(trials_, is_a_job) < quotas_.jobs) return;
  throw Error(ErrorKind::busy, fmt::format("serve.jobs allows {} at a time; wait for a trial to "
                                           "finish, or cancel one",
                                           quotas_.jobs));
}

void Trials::enqueue(const SharedTrial& trial) {
  trial->last_use = ++uses_;
  queue_.push_back(trial);
  schedule_([this] { do_next_job(); });
}

std::vector<Trials::SharedTrial> Trials::take_out_surplus() {
  std::vector<SharedTrial> by_use = trials_;
  std::ranges::sort(by_use, std::greater{}, &Trial::last_use);
  std::vector<SharedTrial> surplus;
  std::int64_t count = 0;
  std::int64_t pairs = 0;
  for (const SharedTrial& trial : by_use) {
    if (trial->status.is_a_job()) continue;
    pairs += trial->run ? trial->run->info().totals.traffic.routes : 0;
    if (++count <= quotas_.trials && pairs <= quotas_.trial_pairs) continue;
    surplus.push_back(trial);
    std::erase(trials_, trial);
  }
  return surplus;
}

void Trials::do_next_job() {
  std::unique_lock lock(mutex_);
  if (closing_ || queue_.empty()) return;  // A trial may be forgotten while it waits.
  const SharedTrial trial = std::move(queue_.front());
  queue_.pop_front();
  const bool keeping = trial->status.state == TrialState::keeping;
  if (!keeping) trial->status.state = TrialState::running;
  lock.unlock();

  std::exception_ptr failure;
  try {
    keeping ? put_in_database(*trial) : compute(*trial);
  } catch (...) {
    failure = std::current_exception();
  }

  lock.lock();
  trial->status.failure = failure;
  trial->status.state = trial->run ? TrialState::finished : TrialState::failed;
  trial->last_use = ++uses_;
  std::vector<SharedTrial> surplus = take_out_surplus();
  lock.unlock();
  surplus.clear();
  platform::release_free_memory();
}

void Trials::compute(Trial& trial) {
  std::unique_lock lock(mutex_);
  campaign::Recipe recipe{std::move(trial.galaxy), trial.plan, trial.stored_base};
  const SharedRun base = std::move(trial.base);
  const std::string& label = trial.plan.label;
  const OpenRun::Description description{OpenRun::Kind::trial, trial.status.id,
                                         label.empty() ? "a trial" : "a trial (" + label + ")",
                                         trial.status.base};
  lock.unlock();

  JobObserver observer(*this, trial);
  auto computed = compute_trial(campaign_, std::move(recipe), observer);
  if (!computed || observer.wants_to_cancel()) observer.explain_cancelling();
  if (base != nullptr) computed->share_equal_galaxy(base->stored());
  SharedRun run = OpenRun::to_share(campaign_, cache_, *std::move(computed), description);
  lock.lock();
  trial.run = std::move(run);
}

void Trials::put_in_database(Trial& trial) {
  std::unique_lock lock(mutex_);
  const SharedRun run = trial.run;
  campaign::RunPlan plan = trial.plan;
  plan.label = trial.status.label;
  lock.unlock();

  JobObserver observer(*this, trial);
  const auto stored =
      compute_run(campaign_, {run->galaxy(), std::move(plan), trial.stored_base}, observer);
  if (!stored) observer.explain_cancelling();
  lock.lock();
  trial.status.kept_as = stored->id;
}

}  // namespace starlane::api

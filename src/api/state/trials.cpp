#include "api/state/trials.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "api/failure.hpp"
#include "base/stopwatch.hpp"
#include "base/token.hpp"
#include "campaign/runs/computation.hpp"
#include "platform/memory.hpp"

namespace starlane::api {

/// Its status, its run and its last use change only under the lock of `Trials`.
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

/// Computes a trial, or computes it again into the database.
class Trials::Job final : public campaign::Observer {
 public:
  /// It needs the lock.
  Job(Trials& trials, SharedTrial its_trial)
      : trial(std::move(its_trial)),
        trials_(trials),
        is_keeping_(trial->status.state == TrialState::keeping),
        label_(trial->status.label),
        is_private_(trial->status.keeps_privately) {
    if (!is_keeping_) trial->status.state = TrialState::running;
  }

  /// False once it is done. Throws `Error`.
  bool step() {
    if (!steps_) begin();
    if (steps_->step()) return true;
    is_keeping_ ? take_stored() : take_trial();
    return false;
  }

  void progress(std::string_view task, std::int64_t done, std::int64_t total) override {
    pairs_ = total;
    const std::scoped_lock lock(trials_.mutex_);
    trial->status.task = task;
    trial->status.done = done;
    trial->status.total = total;
  }

  bool wants_to_cancel() override {
    return trial->unwanted || trials_.closing_ || pairs_ > trials_.quotas_.trial_pairs;
  }

  const SharedTrial trial;

 private:
  void begin() {
    using Kind = campaign::RunInSteps::Kind;
    campaign::Recipe recipe{std::exchange(trial->galaxy, {}), trial->plan, trial->stored_base};
    if (is_keeping_) recipe.galaxy = trial->run->galaxy();
    recipe.plan.label = label_;
    recipe.plan.is_private = is_keeping_ ? is_private_ : trial->plan.is_private;
    base_ = std::move(trial->base);
    if (base_ != nullptr && recipe.base == base_->stored().number())
      recipe.prepared_base = base_->prepared_as_base_of(recipe);
    steps_ = std::make_unique<campaign::RunInSteps>(is_keeping_ ? Kind::stored : Kind::trial,
                                                    trials_.campaign_, std::move(recipe), *this);
  }

  void take_trial() {
    auto computed = steps_->take_trial();
    if (!computed || wants_to_cancel()) explain_cancelling();
    if (base_ != nullptr) computed->share_equal_galaxy(base_->stored());
    SharedRun run = OpenRun::to_share(
        trials_.campaign_, trials_.cache_, *std::move(computed),
        OpenRun::Description{OpenRun::Kind::trial, trial->status.id, title_of(label_),
                             trial->status.base, trial->status.root});
    const std::scoped_lock lock(trials_.mutex_);
    trial->run = std::move(run);
  }

  void take_stored() {
    const auto stored = steps_->take_stored();
    if (!stored) explain_cancelling();
    const std::scoped_lock lock(trials_.mutex_);
    trial->status.kept_as = stored->id;
  }

  [[noreturn]] void explain_cancelling() const {
    expect_at_most(pairs_, trials_.quotas_.trial_pairs, "pairs of worlds", "trial_pairs");
    throw Error(ErrorKind::cancelled, "the trial was cancelled");
  }

  Trials& trials_;
  bool is_keeping_;
  std::string label_;
  bool is_private_;
  std::int64_t pairs_ = 0;
  SharedRun base_;
  std::unique_ptr<campaign::RunInSteps> steps_;
};

Trials::Trials(const campaign::Campaign& campaign, Cache& cache, const Quotas& quotas,
               Scheduler schedule)
    : campaign_(campaign), cache_(cache), quotas_(quotas), schedule_(std::move(schedule)) {}

Trials::~Trials() {
  close();
  if (job_) work_a_while();  // So that a run which is being kept saves its routes.
}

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
  trial->status.varies_private_run = plan.recipe.plan.is_private;
  if (plan.base) {
    const OpenRun::Description& base = plan.base->description();
    trial->status.base = base.id;
    trial->status.root = is_trial_id(base.id) ? base.root : base.id;
    // The run of a date has events that the players may not know.
    if (trial->status.root.value_or("").ends_with('@')) trial->status.varies_private_run = true;
  }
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

TrialStatus Trials::keep(std::string_view id, const std::optional<std::string>& label,
                         std::optional<bool> is_private) {
  open(id);
  const std::scoped_lock lock(mutex_);
  const SharedTrial trial = find(id);
  TrialStatus& status = trial->status;
  if (status.state == TrialState::keeping) {
    if (is_private.value_or(status.keeps_privately) != status.keeps_privately)
      throw Conflict(fmt::format("trial {} is being kept for other readers", id));
    if (!label || label == status.label) return status;
    throw Conflict(fmt::format("trial {} is being kept under another label", id));
  }
  expect_room_for_a_job();
  status.state = TrialState::keeping;
  status.label = label.value_or(status.label);
  status.keeps_privately = is_private.value_or(status.varies_private_run);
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
  throw no_such_trial(id);
}

std::string Trials::title_of(const std::string& label) {
  return label.empty() ? "a trial" : "a trial (" + label + ")";
}

Error Trials::no_such_trial(std::string_view id) {
  return {ErrorKind::not_found,
          fmt::format("there is no trial \"{}\"; it may have been forgotten", id)};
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
  schedule_([this] { work_a_while(); });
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

void Trials::work_a_while() {
  // Without threads, this is how long a request waits.
  constexpr double slice_seconds = 0.04;
  if (!job_) {
    const std::scoped_lock lock(mutex_);
    if (closing_ || queue_.empty()) return;  // A trial may be forgotten while it waits.
    job_ = std::make_unique<Job>(*this, std::move(queue_.front()));
    queue_.pop_front();
  }
  try {
    const Stopwatch stopwatch;
    bool goes_on = job_->step();
    while (goes_on && (closing_ || stopwatch.seconds() < slice_seconds)) goes_on = job_->step();
    if (!goes_on) end_job(nullptr);
  } catch (...) {
    end_job(std::current_exception());
  }
  if (!closing_) schedule_([this] { work_a_while(); });
}

void Trials::end_job(const std::exception_ptr& failure) {
  const SharedTrial trial = job_->trial;
  job_.reset();
  std::unique_lock lock(mutex_);
  trial->status.failure = failure;
  trial->status.state = trial->run ? TrialState::finished : TrialState::failed;
  trial->last_use = ++uses_;
  std::vector<SharedTrial> surplus = take_out_surplus();
  lock.unlock();
  surplus.clear();
  platform::release_free_memory();
}

}  // namespace starlane::api

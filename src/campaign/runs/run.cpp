#include "campaign/runs/run.hpp"

#include <chrono>
#include <mutex>
#include <thread>
#include <utility>

#include "campaign/runs/run_storage.hpp"

namespace starlane::campaign {
namespace {

/// Gives a trial rows of its own. Of several readers that need them, only the first computes them.
void recover(RunStorage& trial, Observer& observer) {
  std::unique_lock lock(trial.recovery->computing, std::defer_lock);
  while (!lock.try_lock()) {
    observer.stop_if_cancelled();
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  if (trial.run_in_file())
    trial.adopt_rows_of(trial.recovery->compute_afresh(trial, observer).storage());
  trial.disconnect();
}

const comms::Networks* networks_of_alias(const RunStorage& storage) {
  if (!storage.alias) return nullptr;
  const std::optional<comms::Networks>& networks = storage.alias->networks;
  return networks ? &*networks : nullptr;
}

}  // namespace

Run::Run(std::unique_ptr<RunStorage> storage) : storage_(std::move(storage)) {}
Run::Run(Run&& other) noexcept = default;
Run& Run::operator=(Run&& other) noexcept = default;
Run::~Run() = default;

Run Run::another_reader() const {
  auto reader = std::make_unique<RunStorage>(storage_->another_reader(), storage_->recovery);
  reader->alias = storage_->alias;
  return Run(std::move(reader));
}

const RunInfo& Run::info() const {
  return storage_->alias ? storage_->alias->info : storage_->info();
}
RunId Run::number() const { return store::is_scratch(info().id) ? RunId{0} : info().id; }
const Gazetteer& Run::gazetteer() const { return storage_->gazetteer(); }
const Galaxy& Run::galaxy() const { return storage_->galaxy(); }
void Run::share_equal_galaxy(const Run& other) { storage_->share_equal_galaxy(other.storage()); }
std::shared_ptr<const trade::Results> Run::shared_results() { return storage_->shared_results(); }
trade::Results Run::results() { return storage_->results(); }
std::vector<trade::LinkTrade> Run::links() { return storage_->links(); }

comms::Networks Run::networks() {
  const comms::Networks* own = networks_of_alias(*storage_);
  return own != nullptr ? *own : storage_->networks();
}

std::optional<std::int64_t> Run::networks_checksum() {
  const comms::Networks* own = networks_of_alias(*storage_);
  if (own == nullptr) return storage_->networks_checksum();
  // These never change, so any number will do.
  return own->empty() ? std::nullopt : std::optional<std::int64_t>(0);
}

class Run::Query::Reading {
 public:
  Reading(RunStorage& run, Observer& observer)
      : run_(run), snapshot_(run.snapshot()), outer_(run.cancellation()) {
    run.begin_reading();
    run.cancellation() = Cancellation(
        [this, &observer] { return observer.wants_to_cancel() || outer_.is_requested(); });
    ++run.open_queries;
  }
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;
  ~Reading() {
    --run_.open_queries;
    cancellation_ = std::move(outer_);
  }

 private:
  RunStorage& run_;
  store::RunConnection::Snapshot snapshot_;
  Cancellation& cancellation_ = run_.cancellation();
  Cancellation outer_;  ///< Of the query that this one is a part of.
};

Run::Query::Query(Run& run, Observer& observer) {
  observer.stop_if_cancelled();
  RunStorage& storage = run.storage();
  try {
    reading_ = std::make_unique<Reading>(storage, observer);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_found || !storage.recovery || storage.open_queries > 0)
      throw;
    recover(storage, observer);
    reading_ = std::make_unique<Reading>(storage, observer);
  }
}

Run::Query::~Query() = default;

}  // namespace starlane::campaign

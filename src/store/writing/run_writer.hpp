#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "base/job_queue.hpp"
#include "base/stopwatch.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "store/options.hpp"
#include "store/sqlite/wal_checkpointer.hpp"
#include "store/sqlite/writer_lock.hpp"
#include "store/tables/runs.hpp"
#include "store/writing/route_writer.hpp"

namespace starlane::store {

class DeltaBuilder;

/// Writes one run: `begin` or `resume`, any number of `write`, then `finish` or `suspend`.
///
/// A commit holds whole batches together with their `pairs_done`. However the process ends,
/// the database thus holds a prefix of the run from which `resume` can go on. With more than one
/// thread the writing is done in the background, and a later call throws its failures.
///
/// A trial keeps its galaxy and its results in memory, so those are not written.
class RunWriter {
 public:
  /// `database` and `galaxy` must outlive the writer, and nothing else may use `database`
  /// meanwhile.
  RunWriter(LockedDatabase& database, const Galaxy& galaxy, const Options& options, int threads);

  /// A run that follows an earlier one needs a `delta_builder`, which must outlive the writer and
  /// is the writer's alone until `drain`.
  void begin(RunPlan plan, DeltaBuilder* delta_builder = nullptr);

  /// Goes on with an unfinished run on the same galaxy, after giving its routes to `replay`.
  /// Only the last batch has a `pairs_done`.
  void resume(const RunInfo& run, const std::function<void(const trade::RouteBatch&)>& replay);

  void write(trade::SharedForest forest);
  /// Waits until all forests are dealt with.
  void drain() { queue_.drain(); }

  /// These return once everything is committed. `meanwhile` fills the wait, and must not throw.
  RunId finish(const trade::Results& results, const std::function<void()>& meanwhile = {});
  RunId suspend();

  /// Deletes a run that was begun but cannot be computed.
  void discard();

  /// The time that writing took. Ask after `finish`.
  double busy_seconds() const { return queue_.busy_seconds(); }

 private:
  /// Queues a job that comes after the first commit.
  void continue_with(std::function<void()> job, std::size_t bytes = 0);
  void take_up(RunId run);
  Connection& in_transaction();
  void append(const trade::RouteForest& forest);
  bool is_worth_a_checkpoint() const;
  void commit();

  LockedDatabase& database_;
  const Galaxy& galaxy_;
  Options options_;

  std::optional<WalCheckpointer> checkpointer_;
  RunId run_;
  std::unique_ptr<Transaction> transaction_;
  std::unique_ptr<RouteWriter> routes_;
  DeltaBuilder* delta_builder_ = nullptr;
  std::string pair_log_;  ///< Since the last commit. Long rows fill their pages better.
  std::int64_t pairs_done_ = 0;
  std::int64_t pairs_committed_ = 0;
  std::int64_t routes_committed_ = 0;
  std::int64_t own_routes_checkpointed_ = 0;
  Stopwatch since_commit_;
  Stopwatch since_checkpoint_;

  JobQueue queue_;  ///< Last, so that its thread ends before what it uses goes away.
};

}  // namespace starlane::store

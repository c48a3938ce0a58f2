#include "store/writing/run_writer.hpp"

#include <fmt/core.h>

#include <cassert>
#include <utility>

#include "base/parallel.hpp"
#include "base/remedy.hpp"
#include "store/encoding/pair_log_codec.hpp"
#include "store/reading/route_reader.hpp"
#include "store/tables/galaxy_rows.hpp"
#include "store/tables/pair_log_rows.hpp"
#include "store/tables/result_rows.hpp"
#include "store/writing/delta_builder.hpp"

namespace starlane::store {
namespace {

/// A slow run is committed by the clock, however few routes it has found.
constexpr double most_seconds_between_commits = 2;
constexpr std::int64_t fewest_routes_a_checkpoint = 20'000;
constexpr std::size_t routes_per_replay = 4096;

}  // namespace

RunWriter::RunWriter(LockedDatabase& database, const Galaxy& galaxy, const Options& options,
                     int threads)
    : database_(database),
      galaxy_(galaxy),
      options_(options),
      queue_(thread_count(threads) > 1, JobQueue::Urgency::background) {
  if (thread_count(threads) > 1 && !database.file.empty())
    checkpointer_.emplace(database.file, database.connection);
}

void RunWriter::begin(RunPlan plan, DeltaBuilder* delta_builder) {
  delta_builder_ = delta_builder;
  queue_.push([this, plan = std::move(plan)] {
    Connection& connection = in_transaction();
    const GalaxyId galaxy = database_.holds_a_trial
                                ? add_galaxy_without_rows(connection, std::ssize(galaxy_.worlds()))
                                : write_galaxy(connection, galaxy_);
    take_up(add_run(connection, galaxy, plan));
    if (delta_builder_ != nullptr)
      routes_->begin_sharing(delta_builder_->payloads(), delta_builder_->shifts());
    commit();
  });
}

void RunWriter::resume(const RunInfo& run,
                       const std::function<void(const trade::RouteBatch&)>& replay) {
  assert(!run.finished && run.totals.worlds == std::ssize(galaxy_.worlds()));
  RunConnection source(database_.file, [&](Connection& /*connection*/) { return run; });
  const RunConnection::Snapshot snapshot(source);
  RouteReader stored(source, hexes_of(galaxy_));
  take_up(run.id);
  routes_->resume(stored);
  trade::RouteBatch batch;
  const auto hand_over = [&] {
    replay(batch);
    batch.routes.clear();
    batch.stops.clear();
  };
  for (std::int64_t id = 0; id < stored.all().count; ++id) {
    stored.add_to(batch, RouteId{id});
    if (batch.routes.size() == routes_per_replay) hand_over();
  }
  batch.pairs_done = pairs_committed_ = pairs_done_ = run.pairs_done;
  hand_over();
  routes_committed_ = routes_->count();
}

void RunWriter::write(trade::SharedForest forest) {
  const std::size_t bytes = forest->bytes();
  continue_with([this, forest = std::move(forest)] { append(*forest); }, bytes);
}

RunId RunWriter::finish(const trade::Results& results, const std::function<void()>& meanwhile) {
  continue_with([&] {
    if (!database_.holds_a_trial) write_results(in_transaction(), run_, results);
    mark_finished(in_transaction(), run_, results.totals);
    commit();
  });
  if (meanwhile) meanwhile();
  queue_.drain();
  return run_;
}

RunId RunWriter::suspend() {
  continue_with([this] { commit(); });
  queue_.drain();
  return run_;
}

void RunWriter::discard() { delete_runs(database_.connection, {suspend()}); }

void RunWriter::continue_with(std::function<void()> job, std::size_t bytes) {
  auto explained = [this, job = std::move(job)] {
    try {
      job();
    } catch (const Error& failure) {
      if (failure.kind() != ErrorKind::system && failure.kind() != ErrorKind::busy) throw;
      throw RemediableError(
          failure.kind(),
          fmt::format("{}; run {} can go on once that is mended", failure.what(), run_.value),
          {Remedy::Action::resume_run, run_.value});
    }
  };
  queue_.push(std::move(explained), bytes);
}

void RunWriter::take_up(RunId run) {
  run_ = run;
  database_.lock.announce(run);
  routes_ = std::make_unique<RouteWriter>(database_.connection, run, galaxy_);
}

Connection& RunWriter::in_transaction() {
  if (!transaction_) transaction_ = std::make_unique<Transaction>(database_.connection);
  return database_.connection;
}

void RunWriter::append(const trade::RouteForest& forest) {
  assert(routes_ && forest.pairs_done >= pairs_done_);
  in_transaction();
  if (delta_builder_ != nullptr) {
    routes_->write(delta_builder_->delta_of(forest));
  } else {
    routes_->write(forest);
  }
  encode_pair_log(forest.pair_log, pair_log_);
  pairs_done_ = forest.pairs_done;
  if (routes_->count() - routes_committed_ >= options_.checkpoint_routes ||
      since_commit_.seconds() >= most_seconds_between_commits) {
    const bool ends_soon = forest.pairs_left < pairs_done_ - pairs_committed_;
    commit();
    // A checkpoint waits for the disk several times, however little it has to copy. One that the
    // end of the run had to wait for would only be one more to do.
    if (checkpointer_ && !ends_soon && is_worth_a_checkpoint()) {
      checkpointer_->checkpoint_soon();
      own_routes_checkpointed_ = routes_->own_count();
      since_checkpoint_ = {};
    }
  }
}

bool RunWriter::is_worth_a_checkpoint() const {
  return routes_->own_count() - own_routes_checkpointed_ >= fewest_routes_a_checkpoint ||
         since_checkpoint_.seconds() >= most_seconds_between_commits;
}

void RunWriter::commit() {
  if (!pair_log_.empty()) write_pair_log(in_transaction(), run_, pairs_committed_, pair_log_);
  pair_log_.clear();
  pairs_committed_ = pairs_done_;
  record_progress(in_transaction(), run_, pairs_done_, routes_->count());
  const auto transaction = std::move(transaction_);
  checkpointer_ ? checkpointer_->commit(*transaction) : transaction->commit();
  routes_committed_ = routes_->count();
  since_commit_ = {};
}

}  // namespace starlane::store

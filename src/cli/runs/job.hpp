#pragma once

#include <memory>
#include <optional>

#include "cli/context.hpp"
#include "cli/runs/request.hpp"
#include "cli/runs/summary.hpp"
#include "starlane/trade/run.hpp"
#include "store/reading/stored_history.hpp"
#include "store/writing/run_writer.hpp"

namespace starlane::cli {

/// Computes one run into a database. All that it is given must outlive it.
class TradeJob {
 public:
  TradeJob(const Context& context, const RunRequest& request, store::LockedDatabase& database);

  /// Call one of these, then `complete`.
  void begin();
  void resume(const store::RunInfo& run);

  /// Returns nothing if it was interrupted; the routes found so far are then stored.
  std::optional<FinishedRun> complete();

 private:
  /// Calls `step`. If that fails, a new run is deleted, since resuming it would fail the same way.
  auto compute(auto step);
  void prepare_run();
  bool find_routes();

  const Context& context_;
  const RunRequest& request_;
  store::Connection& connection_;
  store::Options options_;
  store::RunWriter writer_;
  std::optional<store::StoredRun> earlier_run_;  ///< The one that `store.reheat_run` names.
  std::optional<store::StoredHistory> earlier_routes_;
  std::unique_ptr<trade::Run> run_;
  bool is_new_ = false;
  PhaseSeconds seconds_;
};

}  // namespace starlane::cli

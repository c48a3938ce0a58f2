#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

#include "campaign/campaign.hpp"
#include "campaign/runs/run.hpp"
#include "records/secrets.hpp"
#include "store/reading/stored_run.hpp"
#include "store/sqlite/writer_lock.hpp"

// Where the use cases reach the store. No header that a front end includes may include this one.
namespace starlane::campaign {

/// How a trial does without the stored run whose rows it shares. All its readers have the same.
struct TrialRecovery {
  /// Computes the run again, following no other.
  std::function<Run(const store::StoredRun&, Observer&)> compute_afresh;
  std::mutex computing;
};

/// What a run is to the players, where that is not what its rows say.
struct RunAlias {
  RunInfo info;
  /// Of a run that was computed for them, in whose scratch database none can be stored.
  std::optional<comms::Networks> networks;
  /// The referee's run and what was left out of it, by which its events lose their secrets too.
  Run original;
  records::SecretWorlds secrets;
};

/// The store's side of a `Run`.
class RunStorage final : public store::StoredRun {
 public:
  explicit RunStorage(store::StoredRun run, std::shared_ptr<TrialRecovery> shared_recovery = {})
      : StoredRun(std::move(run)), recovery(std::move(shared_recovery)) {}

  std::shared_ptr<TrialRecovery> recovery;  ///< Null unless it is a trial that followed a run.
  std::shared_ptr<const RunAlias> alias;    ///< Null for the referee.
  int open_queries = 0;
};

/// The database, once any other writer is done with it. Throws `Error` for a player.
store::LockedDatabase lock_database(const Campaign& campaign, store::Access access,
                                    Observer& observer);

struct Recipe;

/// Computes a run into another database than the campaign's. Throws `Error` if it is cancelled.
RunId compute_alone(store::LockedDatabase& database, Campaign campaign, Recipe recipe,
                    Observer& observer);

}  // namespace starlane::campaign

#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/state/run_library.hpp"
#include "api/state/trials.hpp"

namespace starlane::api {

/// The runs and trials as the players see them at this moment. It is a player's only way to any,
/// and takes and gives ids as the players know them. Any thread may call it.
///
/// A run that has secret worlds is computed again without them, by the first request that needs it.
class PlayersLibrary {
 public:
  /// `campaign` is the players'. All the references must outlive it.
  PlayersLibrary(const campaign::Campaign& campaign, Cache& cache, const Quotas& quotas,
                 RunLibrary& library, Trials& trials);

  /// The favourite, or else the latest run that they may see, or else "sample".
  std::string default_id();

  /// As `Workspace::open`. A private run is refused in the words for one that never was.
  SharedRun open(std::string_view id, campaign::Observer& observer);

  /// Oldest first.
  std::vector<campaign::RunEntry> list(campaign::Observer& observer);

  /// Without what was said or counted on the referee's galaxy. Throws `Error` like
  /// `Trials::status`.
  TrialStatus trial_status(std::string_view id);

  /// What players call the run or trial that the referee calls `id`. Nothing if they cannot see it.
  std::optional<std::string> players_id(std::string_view id);

  /// Whether a request may have to wait for a run to be computed.
  bool is_computing() const { return computations_ > 0; }

 private:
  const campaign::RunInfo* default_run(const campaign::Catalogue& catalogue) const;
  SharedRun filtered(const SharedRun& referees, std::optional<OpenRun::Description> description,
                     const campaign::Catalogue& catalogue, campaign::Observer& observer);

  const campaign::Campaign& campaign_;
  Cache& cache_;
  RunLibrary& library_;
  Trials& trials_;
  Cache open_runs_;
  std::atomic<int> computations_ = 0;
};

}  // namespace starlane::api

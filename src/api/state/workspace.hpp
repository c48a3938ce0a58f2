#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "api/question.hpp"
#include "api/quotas.hpp"
#include "api/state/cache.hpp"
#include "api/state/dated_runs.hpp"
#include "api/state/permits.hpp"
#include "api/state/players_library.hpp"
#include "api/state/run_library.hpp"
#include "api/state/trials.hpp"
#include "api/state/uploads.hpp"

namespace starlane::api {

/// Whether others than the referee can ask, and where.
struct Sharing {
  bool is_shared = false;
  std::vector<std::string> player_addresses;
};

/// All that lasts from one request of a client to the next. Any thread may use any of it.
struct Workspace {
  /// Throws `Error` as `RunLibrary` does.
  Workspace(const campaign::Campaign& given, std::optional<campaign::RunId> favourite,
            Sharing its_sharing, Scheduler schedule);

  /// A stored run, a finished trial, "sample" or "latest". Throws `Error` if there is none.
  SharedRun open(std::string_view id, Audience audience, campaign::Observer& observer) {
    return audience == Audience::player ? players.open(id, observer) : open_for_referee(id);
  }
  SharedRun open_for_referee(std::string_view id) {
    return Trials::is_trial_id(id) ? trials.open(id) : library.open(id);
  }

  const Quotas quotas;
  const campaign::Campaign campaign;          ///< With its settings held within the quotas.
  const campaign::Campaign players_campaign;  ///< The same, for the other audience.
  const Sharing sharing;
  Cache cache;
  RunLibrary library;
  DatedRuns dated_runs;
  Uploads uploads;
  Permits permits;
  Trials trials;
  PlayersLibrary players;
};

}  // namespace starlane::api

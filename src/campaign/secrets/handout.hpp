#pragma once

#include <string>

#include "campaign/runs/access.hpp"
#include "campaign/timeline/stored_timeline.hpp"

namespace starlane::campaign {

/// A campaign for the players to take away. It is put together from what a player can read, and so
/// is the same whatever the secrets are.
struct Handout {
  /// With the one run and its events, the notes for all, the campaign's state and the house rules.
  std::string database;
  std::string settings;  ///< TOML: those that shape answers, and none about this machine.
};

/// `campaign`, `run` and `timeline` are the players', and the run is without events. Throws `Error`
/// if it is cancelled.
Handout make_handout(const Campaign& campaign, Run& run, StoredTimeline timeline,
                     Observer& observer);

}  // namespace starlane::campaign

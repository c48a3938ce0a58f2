#pragma once

#include <string>

#include "campaign/runs/access.hpp"

namespace starlane::campaign {

/// A campaign for the players to take away. It is put together from what a player can read, and so
/// is the same whatever the secrets are.
struct Handout {
  std::string database;  ///< With the one run, the notes for all, the date, the seed and the ships.
  std::string settings;  ///< TOML: those that shape answers, and none about this machine.
};

/// `campaign` and `run` are the players'. Throws `Error` if it is cancelled.
Handout make_handout(const Campaign& campaign, Run& run, Observer& observer);

}  // namespace starlane::campaign

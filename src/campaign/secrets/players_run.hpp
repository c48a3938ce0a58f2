#pragma once

#include <optional>
#include <span>

#include "campaign/secrets/secrets.hpp"

namespace starlane::campaign {

/// The run that players know by `number`, or else the latest that they may see. Null if there is
/// none: they see only the finished runs that are not private.
const RunInfo* find_players_run(std::span<const RunInfo> runs, std::optional<RunId> number);

/// The referee's `run` as the players see it: under their number, and computed again on their
/// galaxy if that differs. It is the same as a run on a galaxy that never had the secrets.
/// `observer` hears no note. Throws `Error` if it cancels.
Run as_players_see(const Campaign& campaign, const Run& run, const SecretWorlds& secrets,
                   Observer& observer);

/// What `open_run` does for a player.
Run open_players_run(const Campaign& campaign, std::optional<RunId> number, Observer& observer);

}  // namespace starlane::campaign

#pragma once

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "store/checking/check.hpp"

namespace starlane::campaign {

/// Reads the whole database, and lists its damage. Throws `Error` if it is missing or foreign.
store::Checkup check_runs(const Campaign& campaign, Observer& observer);

}  // namespace starlane::campaign

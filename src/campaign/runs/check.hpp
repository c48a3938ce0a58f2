#pragma once

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/records.hpp"

namespace starlane::campaign {

/// Reads the whole database, and lists its damage. Throws `Error` if it is missing or foreign.
Checkup check_runs(const Campaign& campaign, Observer& observer);

}  // namespace starlane::campaign

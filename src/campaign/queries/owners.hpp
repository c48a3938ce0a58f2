#pragma once

#include <vector>

#include "campaign/queries/rankings.hpp"
#include "trade/figures/owners.hpp"

namespace starlane::campaign {

/// The worlds that count and are ruled from elsewhere: by sector and hex, unless an order is given.
/// Their owners and candidates need not count.
std::vector<trade::Ownership> list_owners(const Campaign& campaign, Run& run,
                                          const Ranking& ranking, Observer& observer);

}  // namespace starlane::campaign

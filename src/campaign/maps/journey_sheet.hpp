#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "campaign/campaign.hpp"
#include "campaign/journeys/reach.hpp"
#include "campaign/markets/nearby_markets.hpp"
#include "campaign/observer.hpp"
#include "campaign/runs/run.hpp"
#include "render/subject.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::campaign {

// What the sheets of single answers show. `run` is null if the galaxy came from files.

/// The journey must have stops.
render::Subject journey_subject(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                                const journey::Journey& journey, std::string caption);

render::Subject reach_subject(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                              const Reach& reach);

/// What a ton gains at each market that trades: on the way `&NearbyMarket::out`, or
/// `&NearbyMarket::in`.
std::map<Hex, std::int64_t> margins_by_hex(const Galaxy& galaxy, const NearbyMarkets& markets,
                                           Deal NearbyMarket::* way);

/// The map of their reach, with each market shaded by its margin.
render::Subject markets_subject(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                                const NearbyMarkets& markets);

}  // namespace starlane::campaign

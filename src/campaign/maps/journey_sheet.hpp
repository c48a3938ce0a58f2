#pragma once

#include <cstdint>
#include <filesystem>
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

/// One page around a journey that has stops.
struct JourneySheet {
  std::filesystem::path file;  ///< Its extension gives the format.
  std::string caption;
  bool over_trade = false;    ///< Draw the run's trade beneath the journey.
  render::Couriers couriers;  ///< To draw beneath it.
};

/// `run` is null if the galaxy came from files.
void draw_journey(const Campaign& campaign, const Galaxy& galaxy, Run* run,
                  const journey::Journey& journey, const JourneySheet& sheet, Observer& observer);

/// A round jump map for one jump, and bands by weeks for more.
void draw_reach(const Campaign& campaign, const Galaxy& galaxy, const Run* run, const Reach& reach,
                const std::filesystem::path& file, Observer& observer);

/// What a ton gains at each market that trades: on the way `&NearbyMarket::out`, or
/// `&NearbyMarket::in`.
std::map<Hex, std::int64_t> margins_by_hex(const Galaxy& galaxy, const NearbyMarkets& markets,
                                           Deal NearbyMarket::* way);

/// The map of their reach, with each market shaded by its margin.
void draw_nearby_markets(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                         const NearbyMarkets& markets, const std::filesystem::path& file,
                         Observer& observer);

}  // namespace starlane::campaign

#pragma once

#include <optional>
#include <vector>

#include "campaign/journeys/reach.hpp"
#include "campaign/observer.hpp"
#include "market/rules/prices.hpp"

namespace starlane::campaign {

/// A quote with its margins, which it has only if both worlds trade.
struct Deal {
  market::Quote quote;
  std::optional<market::Credits> margin;
  std::optional<market::Credits> hold_margin;
};

/// A world within reach, as a trader sees it.
struct NearbyMarket : Destination {
  Deal out;  ///< The source's cargo, sold there.
  Deal in;   ///< Its own cargo, sold at the source.
};

/// What a trader at one world can buy and sell.
struct NearbyMarkets {
  WorldId source;
  Reach reach;
  market::Credits cost;               ///< Of a ton of its cargo.
  std::vector<NearbyMarket> markets;  ///< By the margin out, and then as in the reach.
  bool of_carrier = false;            ///< The deals are the incomes of single jumps.
};

/// Notes the worlds that do not trade.
NearbyMarkets markets_near(const TravelGalaxy& travel, const journey::Options& options,
                           const market::Terms& terms, WorldId source, int jumps,
                           Observer& observer);

}  // namespace starlane::campaign

#include "campaign/markets/nearby_markets.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "galaxy/world_names.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {
namespace {

/// A carrier buys nothing. Its margin is the income of the one jump, and a ton's share of that.
Deal carrier_deal(const market::Terms& terms, const market::Market& from, const market::Market& to,
                  Parsecs rating) {
  if (!from.trades || !to.trades || distance(from.hex, to.hex) > rating) return {};
  const market::Credits income = market::earnings_of(terms, from, to).gross();
  const market::Credits a_ton{income.value / std::max<std::int64_t>(terms.hold, 1)};
  return {{.price = a_ton}, a_ton, income};
}

}  // namespace

NearbyMarkets markets_near(const TravelGalaxy& travel, const journey::Options& options,
                           const market::Terms& terms, WorldId source, int jumps,
                           Observer& observer) {
  const auto& worlds = travel.galaxy().worlds();
  const market::Market here = market::market_of(terms.rules, worlds[source]);
  NearbyMarkets found{source, reach_from(travel, options, worlds[source].hex, jumps, observer),
                      here.cost};
  const auto deal = [&](const market::Market& from, const market::Market& to) {
    if (terms.carrier) return carrier_deal(terms, from, to, options.ship.jump);
    const market::Quote quote = market::quote_for(terms.rules, from, to);
    if (!from.trades || !to.trades) return Deal{quote};
    return Deal{quote, quote.margin(), market::for_the_hold(terms, quote.margin())};
  };
  found.of_carrier = terms.carrier.has_value();
  int empty_worlds = 0;
  found.markets.reserve(found.reach.destinations.size());
  for (const Destination& destination : found.reach.destinations) {
    const market::Market there = market::market_of(terms.rules, worlds[destination.world]);
    found.markets.push_back({destination, deal(here, there), deal(there, here)});
    empty_worlds += there.trades ? 0 : 1;
  }
  std::ranges::stable_sort(found.markets, std::greater(),
                           [](const NearbyMarket& nearby) { return nearby.out.margin; });

  if (terms.carrier && jumps > 1)
    observer.note("Freight and passengers go for one jump, so farther worlds have no income.");
  if (!here.trades) {
    observer.note(
        fmt::format("{} has population digit 0, and neither buys nor sells: the prices of its "
                    "cargo are only nominal.",
                    world_label(travel.galaxy(), source)));
  } else if (empty_worlds > 0) {
    observer.note(
        fmt::format("There is no margin at {} with population digit 0: nobody trades there.",
                    text::counted(empty_worlds, "world")));
  }
  return found;
}

}  // namespace starlane::campaign

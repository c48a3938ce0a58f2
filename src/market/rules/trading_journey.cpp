#include "market/rules/trading_journey.hpp"

#include <cassert>
#include <cstddef>
#include <utility>

#include "base/checked.hpp"
#include "journey/rules/services.hpp"

namespace starlane::market {

bool TradingJourney::backtracks() const {
  for (std::size_t stop = 2; stop < journey.stops.size(); ++stop) {
    if (journey.stops[stop].hex == journey.stops[stop - 2].hex) return true;
  }
  return false;
}

TradingJourney trade_along(const Galaxy& galaxy, const journey::Options& options,
                           const Terms& terms, journey::Journey journey) {
  const auto services_at = [&](const journey::Stop& stop) {
    return journey::services_at(stop.world.valid() ? &galaxy.worlds()[stop.world] : nullptr,
                                options);
  };
  const auto market_at = [&](const journey::Stop& stop) {
    return stop.world.valid() ? market_of(terms.rules, galaxy.worlds()[stop.world]) : Market{};
  };
  TradingJourney trip{.journey = std::move(journey)};
  const std::vector<journey::Stop>& stops = trip.journey.stops;
  for (std::size_t jump = 1; jump < stops.size(); ++jump) {
    const journey::Stop& from = stops[jump - 1];
    const Earnings earnings = earnings_of(terms, market_at(from), market_at(stops[jump]));
    LedgerLine line{.cargo = earnings.cargo,
                    .bought = earnings.bought,
                    .sold = earnings.sold,
                    .fuel = Credits{services_at(from).fuel_price * from.refuel.value},
                    .berthing = Credits{services_at(stops[jump]).berth},
                    .running = Credits{options.ship.running_cost}};
    const Credits gross = earnings.gross();
    const Credits net = gross - line.fuel - line.berthing - line.running;
    trip.gross = Credits{checked_add(trip.gross.value, gross.value)};
    trip.net += net;
    line.profit = terms.gross ? gross : net;
    line.balance = trip.profit += line.profit;
    trip.ledger.push_back(line);
  }
  assert(trip.net == trip.gross - Credits{trip.journey.credits});
  return trip;
}

}  // namespace starlane::market

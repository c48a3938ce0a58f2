#include "campaign/trading/captain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "journey/rules/itinerary.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {
namespace {

Parsecs range_on_leaving(const journey::Ship& ship, const journey::Site& port) {
  if (!journey::has_tank(ship)) return ship.jump;
  return std::min(ship.jump, can_refuel(ship, port.services, true) ? ship.tank : ship.fuel_aboard);
}

void note_left_out(const std::vector<std::string>& worlds, std::string_view why,
                   Observer& observer) {
  constexpr std::size_t most_listed = 4;
  if (!worlds.empty())
    observer.note(fmt::format("Left out, {}: {}.", why, text::short_list(worlds, most_listed)));
}

}  // namespace

std::vector<Venture> rank_ventures(const Trader& trader, const PortVisit& visit,
                                   trading::Credits cash, const trading::Cargo& cargo,
                                   Observer& observer) {
  if (const trading::Tons aboard = trading::tons_of(cargo); aboard > trader.room.hold) {
    throw Error(ErrorKind::usage,
                fmt::format("the cargo of {} does not fit the hold of {}",
                            text::counted(aboard.value, "ton"), trader.room.hold.value));
  }
  const PortCall& call = visit.call;
  if (!trader.trades(call.port))
    observer.note(fmt::format("{}, so nothing is bought, sold or taken on there.",
                              trader.why_no_trade(call.port)));
  const journey::Ship& ship = trader.options.ship;
  const journey::Site port = journey::site_of(trader.galaxy(), trader.options, call.port);
  const trading::Means means{trader.room, cash, cargo};
  const int days = ship.days_per_jump + ship.days_per_stop;
  const trading::Credits mortgage =
      trader.ship ? costs_over(trader.upkeep, *trader.ship, days).mortgage : trading::Credits{0};
  Cancellation cancellation = observer.cancellation();
  std::vector<Venture> ventures;
  std::vector<std::string> without_trade;
  std::vector<std::string> too_far;
  for (std::size_t index = 0; index < visit.neighbours.size(); ++index) {
    const WorldId id = visit.neighbours[index];
    const World& world = trader.world(id);
    const Parsecs parsecs = distance(port.hex, world.hex);
    const bool trades = trader.trades(id) && !trader.barriers.bars_jump(port.hex, world.hex);
    if (!trades || parsecs > range_on_leaving(ship, port)) {
      (trades ? too_far : without_trade)
          .push_back(world.name.empty() ? to_string(local_hex(world.hex)) : world.name);
      continue;
    }
    const trading::Marketplace market(trader.book, world, call.brokerage);
    const journey::Journey jump =
        journey::itinerary_along(trader.galaxy(), trader.options, std::array{call.port, id});
    const trading::Leg leg{market, visit.week.offers[index], parsecs,
                           trading::Credits{jump.credits}};
    ventures.push_back(
        {id, parsecs, call.date, call.date + days, mortgage,
         best_load(trader.book, visit.week, means, leg, cancellation),
         best_load(trader.book, visit.week, {.room = trader.room}, leg, cancellation).profit,
         mean_income(trader.book.carriage, trader.room, profile_of(world).starport, Parsecs{1})});
  }
  note_left_out(without_trade, "as empty, closed or cut off", observer);
  note_left_out(too_far, "for want of fuel", observer);
  std::ranges::stable_sort(ventures, {}, [](const Venture& venture) {
    return std::pair(-venture.load.profit.value, venture.load.loss_chance);
  });
  return ventures;
}

}  // namespace starlane::campaign

#include "market/searching/cargo_graph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "base/checked.hpp"
#include "base/remedy.hpp"
#include "journey/rules/itinerary.hpp"

namespace starlane::market {

CargoGraph::CargoGraph(const journey::Places& places, const Terms& terms,
                       std::span<const Hex> calls, const std::function<bool(Hex)>& wanted,
                       int most_jumps)
    : places_(places), terms_(terms) {
  add_sites(calls, wanted);
  // Fuel that is aboard at the start costs nothing.
  if (!sites_.empty() && ship().fuel_aboard == Parsecs{0}) {
    const auto price_at = [](const journey::Site& site) { return site.services.fuel_price; };
    lowest_fuel_price_ = Credits{price_at(std::ranges::min(sites_, {}, price_at))};
  }
  add_arcs(most_jumps);
}

void CargoGraph::add_sites(std::span<const Hex> calls, const std::function<bool(Hex)>& wanted) {
  for (const journey::PlaceId place : places_.hexes.ids()) {
    if (wanted(places_.hexes[place])) sites_.push_back(places_.site(place));
  }
  open_sites_ = sites_.size();
  for (const Hex hex : calls) {
    const SiteId site{std::ranges::find(sites_, hex, &journey::Site::hex) - sites_.begin()};
    if (site.value == sites_.size()) sites_.push_back(places_.waypoint_at(hex).site);
    calls_.push_back(site);
  }
}

void CargoGraph::add_arcs(int most_jumps) {
  IdVector<SiteId, Market> markets(sites_.size());
  for (const SiteId site : sites_.ids()) {
    const WorldId world = sites_[site].world;
    if (world.valid()) markets[site] = market_of(terms_.rules, places_.galaxy.worlds()[world]);
  }
  // Rates are compared by multiplying a sum of gains by a number of jumps.
  const std::int64_t greatest_gain =
      std::numeric_limits<std::int64_t>::max() / (most_jumps + 2) / (most_jumps + 2);
  const HexIndex<SiteId> index(sites_.ids(), [&](SiteId site) { return sites_[site].hex; });
  std::vector<SiteId> near;
  first_arc_.reserve(sites_.size() + 1);
  for (const SiteId from : sites_.ids()) {
    first_arc_.push_back(arcs_.size());
    near.clear();
    index.find_within(sites_[from].hex, places_.range, near);
    check_room_for(arcs_.size() + near.size());
    for (const SiteId to : near) {
      if (to == from) continue;
      const Parsecs parsecs = distance(sites_[from].hex, sites_[to].hex);
      Credits gain = for_the_hold(terms_, best_load(terms_, markets[from], markets[to]).margin());
      if (!terms_.gross) {
        gain -= Credits{ship().running_cost + sites_[to].services.berth} +
                (fuel_price_in_gains(from) * parsecs.value);
      }
      if (std::abs(gain.value) > greatest_gain) throw_overflow();
      arcs_.push_back({to, parsecs, gain});
    }
  }
  first_arc_.push_back(arcs_.size());
}

Credits CargoGraph::fuel_price_in_gains(SiteId site) const {
  return journey::has_tank(ship()) ? lowest_fuel_price_ : Credits{sites_[site].services.fuel_price};
}

Credits CargoGraph::surcharge(SiteId site) const {
  if (terms_.gross) return Credits{0};
  return Credits{sites_[site].services.fuel_price} - fuel_price_in_gains(site);
}

std::optional<Credits> CargoGraph::surcharges_along(std::span<const SiteId> walk) const {
  if (!journey::has_tank(ship())) return Credits{0};
  Parsecs most_fuel = ship().fuel_aboard;
  for (std::size_t stop = 0; stop + 1 < walk.size(); ++stop) {
    const journey::Site& site = sites_[walk[stop]];
    if (journey::can_refuel(ship(), site.services, stop == 0)) most_fuel = ship().tank;
    most_fuel -= distance(site.hex, sites_[walk[stop + 1]].hex);
    if (most_fuel < Parsecs{0}) return std::nullopt;
  }
  const journey::Journey journey = journey_along(walk);
  Credits sum;
  for (std::size_t stop = 0; stop < walk.size(); ++stop) {
    sum += surcharge(walk[stop]) * journey.stops[stop].refuel.value;
  }
  return sum;
}

journey::Journey CargoGraph::journey_along(std::span<const SiteId> walk) const {
  std::vector<journey::Site> path;
  path.reserve(walk.size());
  for (const SiteId site : walk) path.push_back(sites_[site]);
  journey::Journey journey = journey::itinerary_along(ship(), path);
  journey.optimal = true;
  return journey;
}

TradingJourney CargoGraph::trading_journey_along(std::span<const SiteId> walk) const {
  return trade_along(places_.galaxy, places_.options, terms_, journey_along(walk));
}

void CargoGraph::check_room_for(std::size_t states) const {
  const std::size_t most = places_.most_states();
  if (states <= most) return;
  throw RemediableError(
      ErrorKind::limit,
      fmt::format("there are more states to search than the {} that search.most_states allows; use "
                  "fewer jumps or sectors, or a smaller drive or tank",
                  most),
      {.action = Remedy::Action::change_setting, .setting = "search.most_states"});
}

}  // namespace starlane::market

#include "market/searching/cargo_graph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cstdlib>

#include "base/checked.hpp"
#include "base/remedy.hpp"
#include "journey/rules/itinerary.hpp"

namespace starlane::market {
namespace {

[[noreturn]] void throw_too_many_arcs(std::size_t most) {
  throw RemediableError(
      ErrorKind::limit,
      fmt::format("there are more jumps between the places to search than the {} that "
                  "search.most_states allows; use a smaller area or drive",
                  most),
      {.action = Remedy::Action::change_setting, .setting = "search.most_states"});
}

}  // namespace

CargoGraph::CargoGraph(const journey::Places& places, const Terms& terms,
                       std::span<const journey::Waypoint> calls,
                       std::span<const journey::PlaceId> wanted, int most_jumps,
                       Cancellation& cancellation)
    : places_(places), terms_(terms), fuel_(places, terms, calls) {
  add_sites(calls, wanted);
  add_arcs(most_jumps, cancellation);
}

SiteId CargoGraph::site_at(Hex hex) const {
  std::vector<SiteId> here;
  index_.find_within(hex, Parsecs{0}, here);
  assert(here.size() == 1);
  return here.front();
}

void CargoGraph::add_sites(std::span<const journey::Waypoint> calls,
                           std::span<const journey::PlaceId> wanted) {
  for (const journey::PlaceId place : wanted) sites_.push_back(places_.site(place));
  open_sites_ = sites_.size();
  for (const journey::Waypoint& call : calls) {
    const SiteId site{std::ranges::find(sites_, call.site.hex, &journey::Site::hex) -
                      sites_.begin()};
    if (site.value == sites_.size()) sites_.push_back(call.site);
    calls_.push_back(site);
  }
  index_ = HexIndex<SiteId>(sites_.ids(), [&](SiteId site) { return sites_[site].hex; });
}

void CargoGraph::add_arcs(int most_jumps, Cancellation& cancellation) {
  IdVector<SiteId, Market> markets(sites_.size());
  for (const SiteId site : sites_.ids()) {
    cancellation.step();
    const WorldId world = sites_[site].world;
    if (world.valid()) markets[site] = market_of(terms_.rules, places_.galaxy.worlds()[world]);
  }
  // Rates are compared by multiplying a sum of gains by a number of jumps.
  const std::int64_t greatest_gain =
      std::numeric_limits<std::int64_t>::max() / (most_jumps + 2) / (most_jumps + 2);
  std::vector<SiteId> near;
  first_arc_.reserve(sites_.size() + 1);
  for (const SiteId from : sites_.ids()) {
    first_arc_.push_back(arcs_.size());
    near.clear();
    index_.find_within(sites_[from].hex, places_.range, near);
    cancellation.step();
    for (const SiteId to : near) {
      if (to == from || places_.bars_jump(sites_[from].hex, sites_[to].hex)) continue;
      const Parsecs parsecs = distance(sites_[from].hex, sites_[to].hex);
      Credits gain = earnings_of(terms_, markets[from], markets[to]).gross();
      if (!terms_.gross) {
        gain -= Credits{ship().running_cost + sites_[to].services.berth} +
                (fuel_.paid_by_jump(sites_[from].services) * parsecs.value);
      }
      if (std::abs(gain.value) > greatest_gain) throw_overflow();
      if (arcs_.size() == places_.most_states()) throw_too_many_arcs(arcs_.size());
      arcs_.push_back({to, parsecs, gain});
    }
  }
  first_arc_.push_back(arcs_.size());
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

}  // namespace starlane::market

#include "campaign/traffic/port_traffic.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "campaign/runs/access.hpp"
#include "campaign/runs/run_storage.hpp"
#include "galaxy/facts.hpp"
#include "store/reading/route_query.hpp"
#include "traffic/settings.hpp"

namespace starlane::campaign {
namespace {

/// The base that gives the world one of these factors of its guard, if any does.
WorldId base_behind(const traffic::Danger& danger,
                    std::initializer_list<traffic::GuardFactor::Kind> kinds) {
  const auto factor =
      std::ranges::find_first_of(danger.factors, kinds, {}, &traffic::GuardFactor::kind);
  return factor == danger.factors.end() ? WorldId{} : factor->base;
}

}  // namespace

PortTraffic::PortTraffic(const Campaign& campaign, const Sources& sources, WorldId port,
                         dice::Seed seed, calendar::Week week, Observer& observer)
    : sources_(sources),
      observer_(observer),
      names_(traffic::read_ship_names(campaign.settings)),
      lore_(lore_of(campaign, rules_of(sources.run.info()))),
      week_(sources.shipping, sources.couriers, port, seed, week),
      dice_(seed, sources.shipping.galaxy().worlds()[port].hex, week) {}

WeekOfShips PortTraffic::list(const ShipSelection& selection) {
  const auto is_chosen = [&](traffic::ShipClass ships) {
    return selection.classes.empty() || std::ranges::count(selection.classes, ships) > 0;
  };
  WeekOfShips week{week_.counts(), !sources_.couriers.empty()};
  for (const traffic::ShipClass ships : traffic::classes_by_size)
    week.selected += is_chosen(ships) ? week.counts[ships] : 0;
  if (week.selected == 0 || (selection.limit == 0 && !selection.course.bound_for)) return week;

  const std::vector<traffic::Arrival> all = arrivals(selection.course);
  Cancellation cancellation = observer_.cancellation();
  week.selected = 0;
  for (std::size_t place = 0; place < all.size(); ++place) {
    cancellation.step();
    if (!is_chosen(all[place].ships) || !all[place].course.wanted) continue;
    if (week.selected++ >= selection.offset && std::ssize(week.page) < selection.limit)
      week.page.push_back(described(all, place));
  }
  return week;
}

Encounter PortTraffic::encounter(const EncounterOccasion& occasion) {
  using Kind = traffic::GuardFactor::Kind;
  const traffic::Shipping& shipping = sources_.shipping;
  const dice::FixedDice dice = dice_.about("encounter")
                                   .about(occasion.is_leaving ? "leaving" : "arriving")
                                   .about(std::int64_t{occasion.number});
  Encounter met{occasion, shipping.danger_at(week_.port())};
  met.odds = encounter_odds(met.danger, week_.counts().all(), shipping.rules().encounters);
  met.roll = occasion.given_roll.value_or(
      1 + static_cast<int>(dice.about("roll").below(traffic::EncounterOdds::sides)));
  met.result = met.odds.result_of(met.roll);
  switch (met.result) {
    case traffic::Encountered::pirate:
      met.base = base_behind(met.danger, {Kind::pirate_base});
      met.warship = ShipIdentity{
          identity_of("pirates", met.base.valid() ? met.base : week_.port(), dice.about("pirate"))
              .name};
      break;
    case traffic::Encountered::patrol:
      met.base = base_behind(met.danger, {Kind::naval_base, Kind::allied_base});
      met.warship =
          identity_of("patrols", met.base.valid() ? met.base : week_.port(), dice.about("patrol"));
      break;
    case traffic::Encountered::ship: {
      const std::vector<traffic::Arrival> all = arrivals({});
      met.ship = described(all, static_cast<std::size_t>(dice.about("ship").below(all.size())));
      break;
    }
    case traffic::Encountered::nothing:
      break;
  }
  return met;
}

std::vector<traffic::Arrival> PortTraffic::arrivals(traffic::CourseFilter filter) {
  const Run::Query query(sources_.run, observer_);
  traffic::RouteChoice::Builder routes(week_.port(), filter);
  store::visit_routes_touching(
      sources_.run.storage().routes(), week_.port(),
      [&](const Match& match) { routes.add(match.path, match.route.traffic); });
  return week_.arrivals(std::move(routes).finish());
}

const PortTraffic::Home& PortTraffic::home_at(WorldId world) {
  if (const auto known = homes_.find(world); known != homes_.end()) return known->second;
  const Galaxy& galaxy = sources_.shipping.galaxy();
  Home home{allegiance_name(galaxy, galaxy.worlds()[world], lore_),
            Exports(sources_.book, galaxy.worlds()[world])};
  return homes_.emplace(world, std::move(home)).first->second;
}

ShipIdentity PortTraffic::identity_of(std::string_view kind, WorldId home, dice::FixedDice dice) {
  const World& world = sources_.shipping.galaxy().worlds()[home];
  return {names_.roll(kind, world.name, dice.about("name")), world.allegiance,
          home_at(home).polity};
}

ArrivingShip PortTraffic::described(const std::vector<traffic::Arrival>& all, std::size_t place) {
  const traffic::Arrival& arrival = all[place];
  const WorldId home = arrival.course.from.valid() ? arrival.course.from : week_.port();
  ArrivingShip ship{identity_of(key_of(arrival.ships), home, arrival.dice),
                    static_cast<std::int64_t>(place) + 1, arrival};
  if (arrival.ships == traffic::ShipClass::couriers) return ship;
  if (!is_liner(arrival.ships)) {
    const auto good = home_at(home).exports.draw(arrival.dice.about("cargo"));
    if (!good) return ship;
    ship.good = sources_.book.table.goods[*good].name;
  }
  ship.load = sources_.shipping.rules().brackets[arrival.ships].load;
  return ship;
}

}  // namespace starlane::campaign

#include "traffic/week/port_week.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "starlane/base/error.hpp"
#include "text/numbers.hpp"
#include "traffic/week/poisson.hpp"

namespace starlane::traffic {
namespace {

/// Each takes time to roll, and memory to list.
constexpr std::int64_t most_ships_a_week = 2'000'000;

/// Closed ones too: a blockade next door must leave the week of a port without links alone.
std::vector<WorldId> other_worlds_within(const Galaxy& galaxy, Hex centre, Parsecs range) {
  std::vector<WorldId> worlds;
  for (int x = centre.x - range.value; x <= centre.x + range.value; ++x) {
    for (int y = centre.y - range.value; y <= centre.y + range.value; ++y) {
      const Hex hex{x, y};
      if (hex == centre || distance(centre, hex) > range) continue;
      if (const auto world = galaxy.world_at(hex)) worlds.push_back(*world);
    }
  }
  return worlds;
}

}  // namespace

PortWeek::PortWeek(const Shipping& shipping, const CourierLinks& couriers, WorldId port,
                   dice::Seed seed, calendar::Week week)
    : shipping_(shipping), couriers_(couriers), port_(port), week_(week) {
  if (const std::int64_t mean = shipping.calls_at(port, couriers).all() / weeks_a_year;
      mean > most_ships_a_week) {
    throw Error(ErrorKind::limit,
                fmt::format("this port has about {} ships a week, and at most {} can be rolled; "
                            "raise the figures under traffic.loads",
                            text::grouped(mean), text::grouped(most_ships_a_week)));
  }
  const auto& worlds = shipping.galaxy().worlds();
  within_stray_range_ =
      other_worlds_within(shipping.galaxy(), worlds[port].hex, shipping.rules().strays.range);
  const dice::FixedDice dice = dice::FixedDice(seed, worlds[port].hex, week).about("arrivals");
  for (const Service& service : shipping.services_at(port, couriers)) {
    const dice::FixedDice of_link = dice.about(worlds[service.neighbour].hex);
    for (const ShipClass ships : classes_by_size)
      roll_group(ships, service.neighbour, service.sailings[ships], of_link.about(key_of(ships)));
  }
  roll_group(ShipClass::tramps, WorldId{}, {shipping.strays_at(port), 1}, dice.about("strays"));
}

void PortWeek::roll_group(ShipClass ships, WorldId last_stop, Frequency rate,
                          dice::FixedDice dice) {
  const std::int64_t count =
      roll_poisson(dice.about("count"), rate.ships, rate.years * weeks_a_year);
  counts_[ships] += count;
  if (count > 0) groups_.push_back({ships, last_stop, count, dice.about("ships")});
}

std::vector<Arrival> PortWeek::arrivals(const RouteChoice& routes) const {
  std::vector<Arrival> all;
  all.reserve(static_cast<std::size_t>(counts_.all()));
  for (const ShipClass ships : classes_by_size) {
    std::array<std::vector<Arrival>, calendar::days_a_week> by_day;
    for (const Group& group : groups_) {
      if (group.ships != ships) continue;
      for (std::int64_t number = 0; number < group.count; ++number) {
        const dice::FixedDice own = group.dice.about(number);
        const auto day = static_cast<int>(own.about("day").below(calendar::days_a_week));
        by_day.at(day).push_back({ships, !group.last_stop.valid(), week_.first_day() + day,
                                  course_of(group, routes, own.about("course")), own});
      }
    }
    for (const auto& of_a_day : by_day) all.insert(all.end(), of_a_day.begin(), of_a_day.end());
  }
  return all;
}

Course PortWeek::course_of(const Group& group, const RouteChoice& routes,
                           dice::FixedDice dice) const {
  const auto between = [&](WorldId last, WorldId next) {
    const bool wanted =
        next.valid() ? routes.filter().passes(std::array{port_, next}) : !routes.filter().bound_for;
    return Course{last, last, next, next, wanted};
  };
  if (!group.last_stop.valid()) {
    return between(draw_world(within_stray_range_, dice.about("from")),
                   draw_world(within_stray_range_, dice.about("to")));
  }
  if (group.ships != ShipClass::couriers) return routes.draw(group.last_stop, group.ships, dice);
  // A courier turns back only at the end of its line.
  std::vector<WorldId> stations = couriers_.from(port_);
  if (stations.size() > 1) std::erase(stations, group.last_stop);
  return between(group.last_stop, draw_world(stations, dice));
}

/// Each world rolls, and the highest wins. So a world that is added takes some ships from the
/// others, and moves none between them.
WorldId PortWeek::draw_world(const std::vector<WorldId>& worlds, dice::FixedDice dice) const {
  if (worlds.empty()) return {};
  return std::ranges::max(worlds, {}, [&](WorldId world) {
    return dice.about(shipping_.galaxy().worlds()[world].hex).bits();
  });
}

}  // namespace starlane::traffic

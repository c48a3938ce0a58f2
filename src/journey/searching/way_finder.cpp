#include "journey/searching/way_finder.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>

namespace starlane::journey {

bool WayFinder::has_way(const Ship& ship, std::span<const Waypoint> waypoints,
                        Cancellation cancellation) {
  assert(!waypoints.empty());
  std::optional<Parsecs> fuel =
      can_refuel(ship, waypoints.front().site.services, true) ? ship.tank : ship.fuel_aboard;
  for (std::size_t next = 1; fuel && next < waypoints.size(); ++next) {
    const Parsecs enough = next + 1 == waypoints.size() ? Parsecs{0} : ship.tank;
    fuel = fuel_after_leg(ship, waypoints[next - 1], *fuel, waypoints[next], enough, cancellation);
  }
  return fuel.has_value();
}

/// A ship that can make a leg can also make it backwards from a full tank, as it has the same
/// distances between its refuellings. So a second search from the goal may prove that there is no
/// way, and does so early if the goal is the end that is cut off.
std::optional<Parsecs> WayFinder::fuel_after_leg(const Ship& ship, const Waypoint& from,
                                                 Parsecs fuel, const Waypoint& goal, Parsecs enough,
                                                 Cancellation& cancellation) {
  auto& [onward, back] = searches_;
  onward.start(ship, from, fuel, goal);
  back.start(ship, goal, ship.tank, from);
  while (!onward.is_spent() && onward.fuel_at_goal() < enough) {
    cancellation.step();
    onward.step();
    if (back.fuel_at_goal()) continue;
    if (back.is_spent()) return std::nullopt;
    back.step();
  }
  return onward.fuel_at_goal();
}

void WayFinder::LegSearch::start(const Ship& ship, const Waypoint& from, Parsecs fuel,
                                 const Waypoint& goal) {
  for (const PlaceId place : reached_) fuel_[place] = unreached;
  reached_.clear();
  queue_.clear();
  jump_ = ship.jump;
  tank_ = ship.tank;
  goal_ = goal;
  fuel_at_goal_.reset();
  jump_from(from.site.hex, fuel);
}

void WayFinder::LegSearch::step() {
  assert(!is_spent());
  std::ranges::pop_heap(queue_, {}, &Entry::priority);
  const Entry entry = queue_.back();
  queue_.pop_back();
  if (entry.fuel == fuel_[entry.place]) jump_from(places_.hexes[entry.place], entry.fuel);
}

void WayFinder::LegSearch::jump_from(Hex hex, Parsecs fuel) {
  const bool tanked = tank_ > Parsecs{0};
  const Parsecs range = tanked ? std::min(jump_, fuel) : jump_;
  const auto fuel_after = [&](Hex there, const Services& services) {
    return tanked && services.fuel == FuelSource::none ? fuel - distance(hex, there) : tank_;
  };
  const Hex goal = goal_.site.hex;
  if (distance(hex, goal) <= range && !places_.bars_jump(hex, goal)) {
    const Parsecs left = fuel_after(goal, goal_.site.services);
    if (fuel_at_goal_ < left) fuel_at_goal_ = left;
  }
  near_.clear();
  places_.index.find_within(hex, range, near_);
  for (const PlaceId place : near_) {
    const Hex there = places_.hexes[place];
    const Parsecs left = fuel_after(there, places_.services[place]);
    if (place == goal_.place || left <= fuel_[place] || places_.bars_jump(hex, there)) continue;
    if (fuel_[place] == unreached) reached_.push_back(place);
    fuel_[place] = left;
    queue_.push_back({distance(there, goal), left, place});
    std::ranges::push_heap(queue_, {}, &Entry::priority);
  }
}

}  // namespace starlane::journey

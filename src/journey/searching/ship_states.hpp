#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/cancellation.hpp"
#include "journey/searching/path_search.hpp"

namespace starlane::journey {

/// The ship's whole state as the nodes of a graph, with the A* that labels them: its leg, its place
/// and the fuel in its tank. After the states come *ends*, where a journey is over whatever the
/// fuel. The search that uses this says which jumps finish a leg or lead to an end.
///
/// Where fuel costs nothing under the objective, the tank is filled on arrival, which never hurts.
/// Elsewhere an arc buys one parsec of fuel.
class ShipStates {
 public:
  struct State {
    std::uint32_t leg = 0;
    PlaceId place;  ///< None at the start of a leg, if that is no place.
    Parsecs fuel;
  };

  /// A state that the ship jumps from.
  struct Departure {
    State state;
    Hex hex;
    Parsecs range;
    Cost fuel_a_parsec;  ///< What a ship without a tank pays here.
  };

  /// The arguments must outlive this.
  ShipStates(const Places& places, Cancellation& cancellation)
      : places_(places), cancellation_(cancellation), tank_(places.options.ship.tank) {}

  /// How many states a journey of so many legs has.
  static std::uint64_t count(const Places& places, std::uint64_t legs, Parsecs tank) {
    return legs * (places.size() + 1) * (tank.value + 1);
  }

  /// Forgets the last search, and begins one with each load of fuel that the ship can set out with.
  /// Throws `Error` if the states are more than the options allow.
  void start(Objective objective, std::span<const Waypoint> leg_starts, std::size_t ends,
             const auto& heuristic) {
    lay_out(objective, leg_starts, ends);
    const Ship& ship = places_.options.ship;
    const auto& [site, place] = leg_starts.front();
    const Parsecs most = can_refuel(ship, site.services, true) ? tank_ : ship.fuel_aboard;
    const Parsecs least = fuel_cost(site.services) == Cost{0} ? most : ship.fuel_aboard;
    a_star_.start(node_of({0, place, least}));
    // Fuel that is shipped in can be had only now, so no arc may buy it.
    for (Parsecs fuel = least + Parsecs{1}; fuel <= most; fuel += Parsecs{1}) {
      a_star_.relax(node_of({0, place, fuel}),
                    {.cost = fuel_cost(site.services) * (fuel - least).value}, heuristic,
                    search::infinite_cost);
    }
  }

  /// Visits the arcs that buy fuel, or jump to a place other than `except` within the leg. Gives
  /// none if the state need not be left at all.
  std::optional<Departure> for_each_arc_in_leg(search::NodeId node, PlaceId except,
                                               auto&& visit) const {
    cancellation_.step();
    const State state = state_of(node);
    const search::RankedCost so_far = a_star_.label(node).cost;
    if (is_outdone(node, state.fuel, so_far)) return std::nullopt;
    const Site site = site_of(state);
    if (state.fuel < tank_ && site.services.fuel != FuelSource::none) {
      assert(fuel_cost(site.services) > Cost{0});
      visit(search::NodeId{node.value + 1}, fuel_cost(site.services), search::LinkId{});
    }
    const bool tanked = has_tank(places_.options.ship);
    const Departure from{state, site.hex,
                         tanked ? std::min(places_.range, state.fuel) : places_.range,
                         tanked ? Cost{0} : fuel_cost(site.services)};
    near_.clear();
    places_.index.find_within(from.hex, from.range, near_);
    for (const PlaceId to : near_) {
      // A jump of no length leads back to this state at a greater cost, which does no harm.
      if (to == except || places_.bars_jump(from.hex, places_.hexes[to])) continue;
      const Parsecs parsecs = distance(from.hex, places_.hexes[to]);
      const Services& there = places_.services[to];
      const Parsecs fuel = fuel_on_arrival(from, parsecs, there);
      const search::NodeId head = node_of({state.leg, to, fuel});
      const search::RankedCost cost(cost_of_jump(from, parsecs, there), places_.penalties[to]);
      // Most offers lose to the state's own label, which spares looking at the fuller ones.
      if (a_star_.label(head).cost.cost < so_far.cost + cost.cost) continue;
      if (!is_outdone(head, fuel, so_far + cost)) visit(head, cost, search::LinkId{});
    }
    return from;
  }

  Cost cost_of_jump(const Departure& from, Parsecs parsecs, const Services& there) const {
    return jump_cost_(parsecs) + (from.fuel_a_parsec * parsecs.value) +
           Cost{by_credits_ ? there.berth : 0};
  }

  Parsecs fuel_on_arrival(const Departure& from, Parsecs parsecs, const Services& there) const {
    const bool filled =
        tank_ == Parsecs{0} || (there.fuel != FuelSource::none && fuel_cost(there) == Cost{0});
    return filled ? tank_ : from.state.fuel - parsecs;
  }

  /// States are numbered by leg, then place, then fuel. Each leg has one more slot than there are
  /// places, for a start that is none.
  search::NodeId node_of(State state) const {
    assert(state.leg < leg_starts_.size() && state.fuel >= Parsecs{0} && state.fuel <= tank_);
    const std::uint32_t slot = std::min(state.place.value, slots_ - 1);
    return search::NodeId{(((state.leg * slots_) + slot) * levels()) + state.fuel.value};
  }

  State state_of(search::NodeId node) const {
    assert(!is_end(node));
    const std::uint32_t stop = node.value / levels();
    const std::uint32_t slot = stop % slots_;
    return {stop / slots_, slot == slots_ - 1 ? PlaceId{} : PlaceId{slot},
            Parsecs{static_cast<int>(node.value % levels())}};
  }

  search::NodeId end(std::size_t number) const { return search::NodeId{first_end_ + number}; }
  bool is_end(search::NodeId node) const { return node.value >= first_end_; }

  const Waypoint& start_of_leg(std::uint32_t leg) const { return leg_starts_[leg]; }
  Site site_of(State state) const {
    return state.place.valid() ? places_.site(state.place) : leg_starts_[state.leg].site;
  }

  /// The stops on the way to a node that has a label. An end adds none of its own.
  std::vector<Site> path_to(search::NodeId node) const;

  const Places& places() const { return places_; }
  RankedAStar& a_star() { return a_star_; }
  const RankedAStar& a_star() const { return a_star_; }

  /// Of all searches so far.
  search::Counters counters() const;

 private:
  void lay_out(Objective objective, std::span<const Waypoint> leg_starts, std::size_t ends);
  std::uint32_t levels() const { return static_cast<std::uint32_t>(tank_.value + 1); }
  Cost fuel_cost(const Services& at) const { return Cost{by_credits_ ? at.fuel_price : 0}; }

  /// Whether the ship can be at the same place with more fuel for no more than `cost`.
  bool is_outdone(search::NodeId node, Parsecs fuel, search::RankedCost cost) const {
    for (int more = 1; more <= (tank_ - fuel).value; ++more) {
      if (a_star_.label(search::NodeId{node.value + more}).cost <= cost) return true;
    }
    return false;
  }

  const Places& places_;
  Cancellation& cancellation_;
  Parsecs tank_;
  JumpCost jump_cost_;
  bool by_credits_ = false;
  std::vector<Waypoint> leg_starts_;
  std::uint32_t slots_ = 0;
  std::uint32_t first_end_ = 0;

  RankedAStar a_star_{0};
  std::size_t capacity_ = 0;
  search::Counters earlier_;           ///< Of the searches that were made with less room.
  mutable std::vector<PlaceId> near_;  ///< Kept only to spare allocations.
};

}  // namespace starlane::journey

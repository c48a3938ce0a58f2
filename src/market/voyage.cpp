#include "market/voyage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>

#include "galaxy/facts.hpp"
#include "market/searching/best_two.hpp"
#include "starlane/base/error.hpp"

namespace starlane::market {
namespace {

/// What decides between walks that earn the same in as many jumps. Less is better.
struct Drawbacks {
  std::uint16_t red_stops = 0;
  std::uint16_t amber_stops = 0;
  std::uint16_t parsecs = 0;

  Drawbacks after(Parsecs jump, const World* world) const {
    const auto plus = [](int a, int b) { return static_cast<std::uint16_t>(a + b); };
    return {plus(red_stops, world != nullptr && in_red_zone(*world) ? 1 : 0),
            plus(amber_stops, world != nullptr && in_amber_zone(*world) ? 1 : 0),
            plus(parsecs, jump.value)};
  }
  friend auto operator<=>(const Drawbacks&, const Drawbacks&) = default;
};
static_assert(most_voyage_jumps * journey::longest_jump.value < (1 << 16));

using StateId = Id<struct VoyageStateKind>;

/// A walk from the origin.
struct Arrival {
  Credits profit = no_profit;
  SiteId neighbour;  ///< Where its last jump started,
  StateId parent;    ///< and in which state.
  Drawbacks drawbacks;

  bool exists() const { return profit != no_profit; }
  bool beats(const Arrival& other) const {
    return profit != other.profit ? profit > other.profit : drawbacks < other.drawbacks;
  }
};

/// The longest path through a layered graph, whose states are the jumps made, the leg, the site and
/// the fuel aboard. Every jump leads to the next layer, so a layer's labels are final once the
/// layer before has been left, although the galaxy is full of cycles that gain.
class VoyageSearch {
 public:
  VoyageSearch(const CargoGraph& graph, const VoyageOrder& order)
      : graph_(graph),
        order_(order),
        calls_(graph.calls()),
        legs_(calls_.size() - 1),
        levels_(graph.ship().tank.value + 1),
        jumps_beyond_(legs_) {
    const std::size_t states = (order.most_jumps + 1) * legs_ * graph.sites().size() * levels_;
    graph.check_room_for(2 * states);
    labels_.resize(states);
    for (std::size_t leg = legs_ - 1; leg > 0; --leg) {
      jumps_beyond_[leg - 1] = least_jumps_left(leg, calls_[leg]);
    }
  }

  std::optional<TradingJourney> run(const Progress& progress) {
    labels_[state({0, 0, calls_.front()}, graph_.ship().fuel_aboard)].offer({Credits{0}});
    for (int jumps = 0; jumps < order_.most_jumps; ++jumps) {
      if (progress) progress(jumps, order_.most_jumps);
      for (std::size_t leg = 0; leg < legs_; ++leg) {
        for (const SiteId site : graph_.sites().ids()) leave({jumps, leg, site});
      }
    }
    const StateId end = best_end();
    if (!end.valid()) return std::nullopt;
    TradingJourney voyage = graph_.trading_journey_along(walk_to(end));
    assert(voyage.profit == labels_[end].best().profit);
    voyage.journey.search.counters = {.searches = 1, .settled = states_settled_};
    return voyage;
  }

 private:
  /// A state but for its fuel.
  struct Visit {
    int jumps = 0;
    std::size_t leg = 0;
    SiteId site;
  };

  StateId state(const Visit& at, Parsecs fuel) const {
    assert(fuel >= Parsecs{0} && fuel <= graph_.ship().tank);
    const std::size_t stage = (at.jumps * legs_) + at.leg;
    return StateId{(((stage * graph_.sites().size()) + at.site.value) * levels_) + fuel.value};
  }

  int least_jumps_left(std::size_t leg, SiteId site) const {
    const int range = graph_.places().range.value;
    const Parsecs way = distance(graph_.sites()[site].hex, graph_.sites()[calls_[leg + 1]].hex);
    return ((way.value + range - 1) / range) + jumps_beyond_[leg];
  }

  const Arrival& label_to_extend(StateId from, SiteId to) const {
    return labels_[from].best_avoiding(order_.may_backtrack ? SiteId{} : to);
  }

  void leave(const Visit& at) {
    const bool at_destination = at.jumps > 0 && at.leg + 1 == legs_ && at.site == calls_.back();
    if (at_destination && !graph_.is_open(at.site)) return;
    const bool refuels =
        journey::can_refuel(graph_.ship(), graph_.sites()[at.site].services, at.jumps == 0);
    for (Parsecs fuel{0}; fuel <= graph_.ship().tank; fuel += Parsecs{1}) {
      const StateId from = state(at, fuel);
      if (!labels_[from].best().exists()) continue;
      ++states_settled_;
      if (refuels && fuel < graph_.ship().tank) buy_a_parsec(at, fuel);
      for (const CargoGraph::Arc& arc : graph_.arcs_from(at.site)) jump(at, fuel, arc);
    }
  }

  void buy_a_parsec(const Visit& at, Parsecs fuel) {
    for (Arrival label : labels_[state(at, fuel)].both()) {
      if (!label.exists()) continue;
      label.profit -= graph_.surcharge(at.site);
      labels_[state(at, fuel + Parsecs{1})].offer(label);
    }
  }

  void jump(const Visit& at, Parsecs fuel, const CargoGraph::Arc& arc) {
    const Parsecs left = journey::has_tank(graph_.ship()) ? fuel - arc.parsecs : fuel;
    const bool to_waypoint = arc.to == calls_[at.leg + 1];
    if (left < Parsecs{0} || !(to_waypoint || graph_.is_open(arc.to))) return;
    // To start the next leg at the first chance loses nothing. The last leg never ends.
    const Visit next{at.jumps + 1, to_waypoint ? std::min(at.leg + 1, legs_ - 1) : at.leg, arc.to};
    if (next.jumps + least_jumps_left(next.leg, next.site) > order_.most_jumps) return;
    const StateId from = state(at, fuel);
    const Arrival& before = label_to_extend(from, arc.to);
    if (!before.exists()) return;
    const WorldId id = graph_.sites()[arc.to].world;
    const World* world = id.valid() ? &graph_.places().galaxy.worlds()[id] : nullptr;
    labels_[state(next, left)].offer(
        {before.profit + arc.gain, at.site, from, before.drawbacks.after(arc.parsecs, world)});
  }

  StateId best_end() const {
    StateId end;
    Arrival best;
    for (int jumps = 0; jumps <= order_.most_jumps; ++jumps) {
      const Credits with_fewer_jumps = best.profit;
      for (Parsecs fuel{0}; fuel <= graph_.ship().tank; fuel += Parsecs{1}) {
        const StateId here = state({jumps, legs_ - 1, calls_.back()}, fuel);
        const Arrival& label = labels_[here].best();
        if (label.profit <= with_fewer_jumps || !label.beats(best)) continue;
        best = label;
        end = here;
      }
    }
    return end;
  }

  std::vector<SiteId> walk_to(StateId end) const {
    std::vector<SiteId> walk{calls_.back()};
    for (Arrival label = labels_[end].best(); label.parent.valid();) {
      const SiteId ahead = walk.back();
      walk.push_back(label.neighbour);
      label = label_to_extend(label.parent, ahead);
    }
    std::ranges::reverse(walk);
    return walk;
  }

  const CargoGraph& graph_;
  const VoyageOrder& order_;
  const std::vector<SiteId>& calls_;
  std::size_t legs_;
  std::size_t levels_;             ///< Of fuel in the tank.
  std::vector<int> jumps_beyond_;  ///< By leg: the least that all later legs take.
  IdVector<StateId, BestTwo<Arrival>> labels_;
  std::int64_t states_settled_ = 0;
};

}  // namespace

std::optional<TradingJourney> best_voyage(const Galaxy& galaxy, const journey::Options& options,
                                          const Terms& terms, const VoyageOrder& order,
                                          const Progress& progress) {
  if (order.most_jumps < 0 || order.most_jumps > most_voyage_jumps) {
    throw Error(ErrorKind::usage, fmt::format("a voyage takes 0 to {} jumps", most_voyage_jumps));
  }
  const journey::Places places(galaxy, options);
  std::vector<Hex> calls;
  for (const journey::Waypoint& waypoint : places.waypoints_at(order.waypoints)) {
    calls.push_back(waypoint.site.hex);
  }
  if (calls.size() == 1) calls.push_back(order.waypoints.front());

  const auto on_the_way = [&](Hex hex) {
    return distance(calls.front(), hex) + distance(hex, calls.back()) <=
           places.range * order.most_jumps;
  };
  const CargoGraph graph(places, terms, calls, on_the_way, order.most_jumps);
  return VoyageSearch(graph, order).run(progress);
}

}  // namespace starlane::market

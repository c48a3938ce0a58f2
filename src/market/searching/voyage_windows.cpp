#include "market/searching/voyage_windows.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>

namespace starlane::market {

VoyageWindows::VoyageWindows(const journey::Places& places, const FuelPricing& fuel,
                             std::span<const journey::Waypoint> waypoints, int most_jumps,
                             Cancellation& cancellation)
    : places_(places),
      fuel_(fuel),
      waypoints_(waypoints),
      cancellation_(cancellation),
      least_detour_(places.size() + 2, unreached),
      from_start_(places.size() + 2, unreached),
      to_goal_(places.size() + 2, unreached) {
  assert(waypoints.size() >= 2);
  std::vector<int> jumps_before{0};
  for (std::size_t leg = 0; leg + 1 < waypoints.size(); ++leg) {
    aim_at(leg);
    const std::optional<int> least = least_jumps_of_leg(most_jumps - jumps_before.back());
    if (!least) return;
    jumps_before.push_back(jumps_before.back() + *least);
  }
  least_jumps_ = jumps_before.back();
  const int slack = most_jumps - jumps_before.back();
  by_detour_.resize(slack + 1);
  for (std::size_t leg = 0; leg + 1 < waypoints.size(); ++leg) {
    aim_at(leg);
    add_leg(jumps_before[leg], jumps_before[leg + 1] - jumps_before[leg], slack);
  }
}

VoyageSize VoyageWindows::size_within(int most_jumps) const {
  const int slack = most_jumps - least_jumps_.value_or(0);
  assert(slack >= 0 && slack < std::ssize(by_detour_));
  Tally sum;
  for (int detour = 0; detour <= slack; ++detour) {
    const Tally& tally = by_detour_[detour];
    const int length = slack - detour + 1;
    sum.states += tally.states * length;
    sum.steps += tally.steps * length;
    sum.sites += tally.sites;
    sum.arcs += tally.arcs;
  }
  // A state holds two labels, and each leg has a table by site.
  return {std::max({2 * sum.states, sum.arcs, sum.sites * legs_.size()}), sum.steps};
}

void VoyageWindows::aim_at(std::size_t leg) {
  ends_ = waypoints_.subspan(leg, 2);
  start_ = ends_[0].place.valid() ? ends_[0].place : Node{places_.size()};
  goal_ = ends_[1].place.valid() ? ends_[1].place : Node{places_.size() + 1};
  if (ends_[0].site.hex == ends_[1].site.hex) goal_ = start_;
  least_detour_[Node{places_.size()}] = least_detour_[Node{places_.size() + 1}] = unreached;
}

Hex VoyageWindows::hex_of(Node node) const {
  return node.value < places_.size() ? places_.hexes[node]
                                     : ends_[node.value - places_.size()].site.hex;
}

void VoyageWindows::find_neighbours(Node node) {
  cancellation_.step();
  near_.clear();
  places_.index.find_within(hex_of(node), places_.range, near_);
  for (const Node end : {start_, goal_}) {
    if (end.value >= places_.size() && distance(hex_of(node), hex_of(end)) <= places_.range) {
      near_.push_back(end);
    }
  }
  std::erase_if(near_, [&](Node other) { return places_.bars_jump(hex_of(node), hex_of(other)); });
}

std::vector<VoyageWindows::Node> VoyageWindows::spread(Node origin, Node stop, Jumps& jumps,
                                                       const auto& goes_on) {
  std::vector<Node> reached{origin};
  jumps[origin] = 0;
  for (std::size_t next = 0; next < reached.size() && reached[next] != stop; ++next) {
    const int further = jumps[reached[next]] + 1;
    find_neighbours(reached[next]);
    for (const Node node : near_) {
      if (jumps[node] != unreached || !goes_on(node, further)) continue;
      jumps[node] = further;
      reached.push_back(node);
    }
  }
  return reached;
}

std::vector<VoyageWindows::Node> VoyageWindows::spread_from_start(int most_jumps, Node stop) {
  return spread(start_, stop, from_start_, [&](Node node, int jumps) {
    return distance(hex_of(node), hex_of(goal_)) <= places_.range * (most_jumps - jumps);
  });
}

std::optional<int> VoyageWindows::least_jumps_of_leg(int most_jumps) {
  const std::vector<Node> reached = spread_from_start(most_jumps, goal_);
  const int least = from_start_[goal_];
  for (const Node node : reached) from_start_[node] = unreached;
  return least == unreached ? std::nullopt : std::optional(least);
}

void VoyageWindows::add_leg(int jumps_before, int least, int slack) {
  const int most = least + slack;
  const std::vector<Node> reached = spread_from_start(most, Node{});
  const auto is_in_time = [&](Node node, int jumps) { return from_start_[node] + jumps <= most; };
  std::vector<Window>& windows = legs_.emplace_back();
  for (const Node node : spread(goal_, Node{}, to_goal_, is_in_time)) {
    count(node, from_start_[node] + to_goal_[node] - least);
    if (++windows_ > places_.most_states()) continue;
    windows.push_back({hex_of(node), node.value < places_.size() ? node : Node{},
                       jumps_before + from_start_[node], jumps_before + most - to_goal_[node]});
  }
  for (const Node node : reached) from_start_[node] = to_goal_[node] = unreached;
}

void VoyageWindows::count(Node node, int detour) {
  const auto levels_at = [&](Node at) -> std::uint64_t {
    return fuel_.levels_at(at.value < places_.size()
                               ? places_.services[at]
                               : ends_[at.value - places_.size()].site.services);
  };
  find_neighbours(node);
  Tally& tally = by_detour_[detour];
  tally.states += levels_at(node);
  for (const Node neighbour : near_) tally.steps += std::min(levels_at(node), levels_at(neighbour));

  int& least = least_detour_[node];
  if (detour >= least) return;
  if (least != unreached) {
    --by_detour_[least].sites;
    by_detour_[least].arcs -= near_.size();
  }
  least = detour;
  ++tally.sites;
  tally.arcs += near_.size();
}

}  // namespace starlane::market

#include "comms/carrying/news.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "search/a_star.hpp"
#include "search/heuristics/heuristics.hpp"

namespace starlane::comms {
namespace {

using search::NodeId;

/// A cost is a number of two digits in this base: its days, and its parsecs.
constexpr Cost one_day{std::int64_t{1} << 26};

/// Every jump by which news travels. Only the couriers' have a link.
class Post {
 public:
  Post(const CourierGraph& couriers, Pace pace, const journey::Site& origin)
      : couriers_(couriers),
        pace_(pace),
        origin_hex_(origin.hex),
        origin_(origin.world.valid() ? CourierGraph::node_of(origin.world) : empty_hex()),
        index_(couriers.galaxy().worlds().ids(),
               [&](WorldId id) { return couriers.galaxy().worlds()[id].hex; }) {}

  std::size_t node_count() const { return empty_hex().value + 1; }
  NodeId origin() const { return origin_; }
  WorldId world_at(NodeId node) const {
    return node == empty_hex() ? WorldId{} : CourierGraph::world_of(node);
  }

  void for_each_arc(NodeId tail, auto&& visit) const {
    if (tail != origin_ && !couriers_.is_within_limits(world_at(tail))) return;
    const auto leaving = [&](int days_in_jump, int days_of_waiting) {
      return one_day * (days_in_jump + (tail == origin_ ? 0 : days_of_waiting));
    };
    // Couriers come first, so that one wins against a ship that is just as quick.
    if (tail != empty_hex()) {
      const Cost time = leaving(pace_.days_per_jump, pace_.days_per_relay);
      for (const search::Arc& arc : couriers_.graph().arcs(tail))
        visit(arc.head, time + arc.cost(), arc.link);
    }
    const journey::Ship& ship = couriers_.places().options.ship;
    const Cost time = leaving(ship.days_per_jump, ship.days_per_stop);
    const Hex from = hex_of(tail);
    nearby_.clear();
    index_.find_within(from, ship.jump, nearby_);
    for (const WorldId world : nearby_) {
      const NodeId head = CourierGraph::node_of(world);
      if (head != tail && !couriers_.places().bars_jump(from, hex_of(head)))
        visit(head, time + Cost{distance(from, hex_of(head)).value}, search::LinkId{});
    }
  }

 private:
  /// The node after the worlds', for an origin that is none of them.
  NodeId empty_hex() const { return NodeId{couriers_.galaxy().worlds().size()}; }
  Hex hex_of(NodeId node) const {
    return node == empty_hex() ? origin_hex_ : couriers_.galaxy().worlds()[world_at(node)].hex;
  }

  const CourierGraph& couriers_;
  Pace pace_;
  Hex origin_hex_;
  NodeId origin_;
  HexIndex<WorldId> index_;
  mutable std::vector<WorldId> nearby_;
};

}  // namespace

std::vector<Hearing> spread_news(const CourierGraph& couriers, Pace pace, Hex origin,
                                 std::optional<int> weeks) {
  const Post post(couriers, pace, couriers.places().waypoint_at(origin).site);
  search::Query query;
  if (weeks) query.bound = (one_day * ((7 * std::int64_t{*weeks}) + 1)) - Cost{1};
  search::AStar<> search(post.node_count());
  search.start(post.origin());
  search.run(post, search::NoHeuristic{}, query);

  std::vector<NodeId> nodes(search.reached().begin(), search.reached().end());
  std::ranges::sort(nodes, {},
                    [&](NodeId node) { return std::pair(search.label(node).cost, node); });
  assert(nodes.front() == post.origin());
  IdVector<NodeId, Hearing> heard(post.node_count());
  std::vector<Hearing> hearings;
  hearings.reserve(nodes.size());
  for (const NodeId node : std::span(nodes).subspan(1)) {
    const auto& [cost, parent, link] = search.label(node);
    heard[node] = {.world = post.world_at(node),
                   .days = static_cast<int>(cost.value / one_day.value),
                   .jumps = heard[parent].jumps + 1,
                   .courier_jumps = heard[parent].courier_jumps + (link.valid() ? 1 : 0),
                   .parsecs = Parsecs{static_cast<int>(cost.value % one_day.value)},
                   .from = post.world_at(parent),
                   .carrier = link.valid() ? Carrier::courier : Carrier::ship};
    hearings.push_back(heard[node]);
  }
  return hearings;
}

}  // namespace starlane::comms

#include "comms/design/path_finder.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::comms {
namespace {

/// No path wastes as many, even where the promise would let it.
constexpr int states_a_node = 16;

NodeId state_of(NodeId node, int waste) { return NodeId{(node.value * states_a_node) + waste}; }
NodeId node_in(NodeId state) { return NodeId{state.value / states_a_node}; }
int waste_in(NodeId state) { return static_cast<int>(state.value % states_a_node); }

}  // namespace

/// The graph of states on the way to one source. The source has a single state.
class PathFinder::States {
 public:
  States(PathFinder& finder, SourceId source, int most_waste)
      : finder_(finder), to_go_(finder.polity_.least[source]), most_waste_(most_waste) {}

  void for_each_arc(NodeId state, auto&& visit) const {
    const NodeId tail = node_in(state);
    // A node's states are expanded cheapest first, so one that has wasted more is no use.
    if (waste_in(state) >= finder_.least_waste_[tail]) return;
    finder_.least_waste_[tail] = static_cast<std::uint8_t>(waste_in(state));
    for (const search::Arc& arc : finder_.polity_.graph.arcs(tail)) {
      const int waste = waste_in(state) + 1 + to_go_[arc.head] - to_go_[tail];
      if (waste > most_waste_ || waste >= finder_.least_waste_[arc.head]) continue;
      visit(state_of(arc.head, to_go_[arc.head] == 0 ? 0 : waste), cost(tail, arc.head), arc.link);
    }
  }

  /// Consistent, as no link is cheaper than one in use.
  Cost operator()(NodeId state) const {
    return finder_.costs_.link_in_use * to_go_[node_in(state)];
  }

 private:
  Cost cost(NodeId tail, NodeId head) const {
    const Rules::Costs& costs = finder_.costs_;
    if (finder_.draft_.neighbours(head).empty())
      return costs.new_link + finder_.polity_.nodes[head].station_cost;
    return finder_.draft_.has(tail, head) ? costs.link_in_use : costs.new_link;
  }

  PathFinder& finder_;
  const IdVector<NodeId, Jumps>& to_go_;
  int most_waste_;
};

PathFinder::PathFinder(const PolityGraph& polity, const Draft& draft, const Rules::Costs& costs)
    : polity_(polity),
      draft_(draft),
      costs_(costs),
      search_(polity.nodes.size() * states_a_node, search::BucketQueue(Cost{1})),
      least_waste_(polity.nodes.size(), states_a_node) {
  assert(Cost{0} < costs.link_in_use && costs.link_in_use <= costs.new_link);
}

std::vector<Ends> PathFinder::missing_links(SourceId source, NodeId node, std::int64_t most_jumps) {
  const Jumps least = polity_.least[source][node];
  assert(least != unreached && least <= most_jumps);
  const auto most_waste = std::min<std::int64_t>(most_jumps - least, states_a_node - 1);
  const States states(*this, source, static_cast<int>(most_waste));
  const NodeId goal = state_of(polity_.sources[source], 0);
  search_.start(state_of(node, 0));
  [[maybe_unused]] const search::Outcome outcome = search_.run(states, states, {.goal = goal});
  assert(outcome == search::Outcome::found);
  for (const NodeId state : search_.reached()) least_waste_[node_in(state)] = states_a_node;

  std::vector<NodeId> path;
  search_.trace(goal, path);
  std::vector<Ends> missing;
  for (std::size_t stop = 1; stop < path.size(); ++stop) {
    const Ends link = ends_of(node_in(path[stop - 1]), node_in(path[stop]));
    if (!draft_.has(link.first, link.second)) missing.push_back(link);
  }
  return missing;
}

}  // namespace starlane::comms

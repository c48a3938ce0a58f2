#include "search/heuristics/landmark_placement.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numbers>
#include <optional>

#include "base/random.hpp"
#include "search/a_star.hpp"

namespace starlane::search {
namespace {

using Members = std::span<const NodeId>;

/// The member furthest out in a direction, given as a fraction of a full turn.
NodeId extreme(Members members, const Embedding& embedding, double turn) {
  const double east = std::cos(2 * std::numbers::pi * turn);
  const double south = std::sin(2 * std::numbers::pi * turn);
  return std::ranges::max(members, {}, [&](NodeId node) {
    const auto [q, r] = embedding.points[node];
    return (east * q * std::numbers::sqrt3) + (south * ((2 * r) + q));
  });
}

/// The member furthest from all the landmarks so far.
NodeId farthest(Members members, const Embedding& embedding, const Landmarks& landmarks) {
  if (landmarks.count() == 0) return extreme(members, embedding, 0);
  return std::ranges::max(members, {}, [&](NodeId node) {
    Cost nearest = infinite_cost;
    for (std::size_t column = 0; column < landmarks.count(); ++column) {
      nearest = std::min(nearest, landmarks.label(node, column));
    }
    return nearest;
  });
}

/// Goldberg and Werneck's method: grow a shortest-path tree from a random root, and go down to a
/// leaf of the branch that has no landmark and whose distances are estimated worst.
class Avoid {
 public:
  explicit Avoid(const Graph& graph)
      : graph_(&graph), tree_(graph.node_count()), branches_(graph.node_count()) {}

  NodeId choose(Members members, const Landmarks& landmarks) {
    const NodeId root = random_.pick(members);
    tree_.start(root);
    tree_.run(*graph_, NoHeuristic{}, {});
    weigh_branches(members, landmarks.toward(root));

    NodeId node = std::ranges::max(members, {}, [&](NodeId member) { return weight(member); });
    while (branches_[node].worst_child.valid()) node = branches_[node].worst_child;
    branches_[node].is_landmark = true;
    return node;
  }

 private:
  struct Branch {
    double error = 0;
    NodeId worst_child;
    bool holds_landmark = false;
    bool is_landmark = false;
  };

  double weight(NodeId node) const {
    return branches_[node].holds_landmark ? -1 : branches_[node].error;
  }

  void weigh_branches(Members members, Landmarks::Heuristic estimate) {
    for (const NodeId node : members) {
      Branch& branch = branches_[node];
      branch.error = static_cast<double>((tree_.label(node).cost - estimate(node)).value);
      branch.worst_child = {};
      branch.holds_landmark = branch.is_landmark;
    }
    std::vector<NodeId> leaves_first(members.begin(), members.end());
    std::ranges::sort(leaves_first, std::greater{}, [&](NodeId n) { return tree_.label(n).cost; });
    for (const NodeId node : Members(leaves_first).first(members.size() - 1)) {
      Branch& parent = branches_[tree_.label(node).parent];
      parent.error += branches_[node].error;
      parent.holds_landmark |= branches_[node].holds_landmark;
      if (!parent.worst_child.valid() || weight(node) > weight(parent.worst_child)) {
        parent.worst_child = node;
      }
    }
  }

  const Graph* graph_;
  AStar<> tree_;
  IdVector<NodeId, Branch> branches_;
  Random random_{1};
};

}  // namespace

Landmarks place_landmarks(const Graph& graph, const Components& components,
                          const Embedding& embedding, const Options::Heuristics& wanted,
                          std::span<const NodeId> busiest, const Cancellation& cancellation) {
  assert(wanted.landmarks >= 0 && embedding.points.size() == graph.node_count());
  const auto count = static_cast<std::size_t>(wanted.landmarks);
  Landmarks landmarks(graph, count);
  std::optional<Avoid> avoid;
  if (wanted.placement == Placement::avoid) avoid.emplace(graph);
  IdVector<ComponentId, std::vector<NodeId>> origins(components.members.size());
  if (wanted.placement == Placement::busiest) {
    for (const NodeId origin : busiest) origins[components.of[origin]].push_back(origin);
  }

  const auto choose = [&](ComponentId component, std::size_t column) {
    const Members members = components.members[component];
    if (avoid) return avoid->choose(members, landmarks);
    if (column < origins[component].size()) return origins[component][column];
    if (wanted.placement != Placement::extremes) return farthest(members, embedding, landmarks);
    return extreme(members, embedding, static_cast<double>(column) / static_cast<double>(count));
  };
  for (std::size_t column = 0; column < count; ++column) {
    cancellation.check();
    std::vector<NodeId> chosen;
    for (const ComponentId component : components.members.ids()) {
      if (components.members[component].size() > 1) chosen.push_back(choose(component, column));
    }
    landmarks.add(chosen);
  }
  return landmarks;
}

}  // namespace starlane::search

#include "search/heuristics/landmarks.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::search {
namespace {

/// Labels stop here, to fit 32 bits. Capping a column keeps its differences within the costs.
constexpr Cost label_cap{1 << 30};

/// A link counts as this many times cheaper than it is, but not as cheaper than its floor.
constexpr std::int64_t slack = 3;

Cost slackened(Cost cost, Cost floor) {
  return std::max(floor, Cost{(cost.value + slack - 1) / slack});
}

}  // namespace

Landmarks::Landmarks(const Graph& graph, std::size_t count)
    : graph_(&graph),
      blocks_((count + LabelBlock::width - 1) / LabelBlock::width),
      labels_(graph.node_count() * blocks_),
      exact_(std::ranges::all_of(graph.links(), [](const Link& l) { return l.cost == l.floor; })),
      queue_(queue_for(graph)) {}

void Landmarks::add(std::span<const NodeId> landmarks) {
  assert(count_ < blocks_ * LabelBlock::width);
  const std::size_t column = count_++;
  for (const NodeId node : graph_->nodes()) set_label(node, column, label_cap);
  for (const NodeId landmark : landmarks) {
    set_label(landmark, column, Cost{0});
    queue_.push(landmark, Cost{0});
  }
  // Where nothing is slackened, every improvement is a violation, and the quicker test will do.
  spread(column, exact_);
}

Cost Landmarks::upper_bound(NodeId a, NodeId b) const {
  Cost least = label_cap;
  for (std::size_t column = 0; column < count_; ++column) {
    least = std::min(least, label(a, column) + label(b, column));
  }
  // A label is the slackened cost of a real path, which has only got cheaper since.
  if (least >= label_cap) return infinite_cost;
  return exact_ ? least : least * slack;
}

void Landmarks::repair(std::span<const Link> lowered) {
  violated_.clear();
  for (const Link& link : lowered) {
    if (toward(link.a)(link.b) > link.cost) violated_.push_back(link);
  }
  for (std::size_t column = 0; column < count_ && !violated_.empty(); ++column) {
    for (const auto& [a, b, cost, floor] : violated_) {
      const Cost at_a = label(a, column);
      const Cost at_b = label(b, column);
      if (at_a > at_b + cost) pull_down(a, column, at_b + slackened(cost, floor));
      if (at_b > at_a + cost) pull_down(b, column, at_a + slackened(cost, floor));
    }
    spread(column, true);
  }
  assert(std::ranges::all_of(
      lowered, [&](const Link& link) { return toward(link.a)(link.b) <= link.cost; }));
}

void Landmarks::set_label(NodeId node, std::size_t column, Cost label) {
  assert(column < count_ && Cost{0} <= label && label <= label_cap);
  LabelBlock& block = labels_[(node.value * blocks_) + (column / LabelBlock::width)];
  block.labels[column % LabelBlock::width] = static_cast<std::int32_t>(label.value);
}

void Landmarks::pull_down(NodeId node, std::size_t column, Cost offer) {
  if (offer >= label(node, column)) return;
  set_label(node, column, offer);
  queue_.push(node, offer);
}

void Landmarks::spread(std::size_t column, bool only_violations) {
  while (queue_.least_key() < infinite_cost) {
    const NodeId tail = queue_.pop();
    const Cost from = label(tail, column);
    for (const Arc& arc : graph_->arcs(tail)) {
      if (only_violations && label(arc.head, column) <= from + arc.cost()) continue;
      pull_down(arc.head, column, from + slackened(arc.cost(), graph_->links()[arc.link].floor));
    }
  }
  queue_.clear();
}

}  // namespace starlane::search

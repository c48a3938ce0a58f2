#include "search/flood/corridor.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <utility>

namespace starlane::search {

Corridor::Corridor(const Graph& graph)
    : graph_(&graph), code_(graph.code()), labels_(graph.node_count()) {}

void Corridor::start(NodeId goal) {
  for (const Entry& entry : entries_) labels_[entry.node].to_go = infinite_cost;
  entries_.clear();
  ways_.clear();
  ++counters_.searches;
  open(goal, Cost{0});
}

[[gnu::flatten]] std::span<const NodeId> Corridor::search(const LaggingFlood& guide) {
  Cost bound = code_.cost(guide.label(goal()));
  assert(guide.most_label(bound) < code_.horizon());
  for (std::size_t expanded = 0; expanded < entries_.size();) {
    bound = std::min(bound, labels_[guide.origin()].to_go);
    const std::span round = std::span(entries_).subspan(std::exchange(expanded, entries_.size()));
    for (const Arrival offer : gather_offers(round, guide, bound)) accept(offer);
  }
  assert(labels_[guide.origin()].to_go <= bound && "no bound is too low");
  counters_.queued += std::ssize(entries_);
  trace(guide.origin());
  return path_;
}

/// Follows, backwards, the arcs that a path within the bound may use.
std::span<const Arrival> Corridor::gather_offers(std::span<const Entry> round,
                                                 const LaggingFlood& guide, Cost bound) {
  const std::size_t room = graph_->most_arcs_of(round.size()) + 1;
  if (offers_.size() < room) offers_.resize(2 * room);
  const ArrivalCode code = code_;
  const auto arcs_of = graph_->packed_view(false);
  const auto label_of = guide.capped_labels();
  Arrival* out = offers_.data();
  for (const auto [node, to_go] : round) {
    if (to_go != labels_[node].to_go || to_go >= bound) continue;
    ++counters_.settled;
    const Arrival here = code.pack(to_go, node, node);
    const Arrival beyond =
        code.pack(guide.most_label(bound - to_go) + Cost{1}, NodeId{0}, NodeId{0});
    for (const Arrival arc : arcs_of(node)) {
      *out = code.follow(here, arc);
      out += code.follow(label_of(code.node(arc)), arc) < beyond ? 1 : 0;
    }
  }
  return {offers_.data(), out};
}

void Corridor::accept(Arrival offer) {
  const NodeId node = code_.node(offer);
  const Cost to_go = code_.cost(offer);
  open(node, to_go);
  Label& label = labels_[node];
  if (to_go != label.to_go) return;
  ways_.push_back({code_.from(offer), std::exchange(label.ways, WayId{ways_.size()})});
}

/// Walks all least-cost paths from the origin, and then takes the earliest back from the goal.
void Corridor::trace(NodeId origin) {
  path_.assign(1, origin);
  for (std::size_t next = 0; next < path_.size(); ++next) {
    const NodeId tail = path_[next];
    for (WayId way = labels_[tail].ways; way.valid(); way = ways_[way].next) {
      NodeId& before = labels_[ways_[way].onward].before;
      if (!before.valid()) path_.push_back(ways_[way].onward);
      before = std::min(before, tail);
    }
  }
  path_.clear();
  for (NodeId node = goal(); node.valid(); node = labels_[node].before) {
    path_.push_back(node);
  }
  std::ranges::reverse(path_);
  assert(path_.front() == origin);
}

}  // namespace starlane::search

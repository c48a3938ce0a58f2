#include "search/graph.hpp"

#include <algorithm>
#include <utility>

namespace starlane::search {

Graph::Graph(std::size_t node_count, IdVector<LinkId, Link> links)
    : links_(std::move(links)), ranges_(node_count), arcs_(2 * links_.size()) {
  for (const Link& link : links_) {
    ++ranges_[link.a].end;
    ++ranges_[link.b].end;
    least_floor_ = std::min(least_floor_, link.floor);
  }
  std::uint32_t next = 0;
  for (ArcRange& range : ranges_) {
    range.begin = next;
    next += std::exchange(range.end, next);
  }
  for (const LinkId id : links_.ids()) {
    const Link& link = links_[id];
    const auto price = static_cast<std::int32_t>(link.cost.value);
    arcs_[ranges_[link.a].end++] = {link.b, id, price};
    arcs_[ranges_[link.b].end++] = {link.a, id, price};
  }
  for (const NodeId node : nodes()) {
    std::ranges::sort(writable_arcs(node), {}, &Arc::price);
    note_cheapest(node);
  }
}

const Arc* Graph::find_arc(NodeId tail, NodeId head) const {
  for (const Arc& arc : arcs(tail)) {
    if (arc.head == head) return &arc;
  }
  return nullptr;
}

void Graph::lower(LinkId link, Cost cost) {
  links_[link].cost = cost;
  for (const NodeId end : {links_[link].a, links_[link].b}) {
    const std::span<Arc> row = writable_arcs(end);
    auto arc = std::ranges::find(row, link, &Arc::link);
    arc->price = static_cast<std::int32_t>(cost.value);
    for (; arc != row.begin() && arc->price < (arc - 1)->price; --arc) std::iter_swap(arc, arc - 1);
    note_cheapest(end);
  }
}

void Graph::drop(LinkId link) {
  for (const NodeId end : {links_[link].a, links_[link].b}) {
    const auto removed = std::ranges::remove(writable_arcs(end), link, &Arc::link);
    ranges_[end].end -= static_cast<std::uint32_t>(removed.size());
    note_cheapest(end);
  }
}

std::span<Arc> Graph::writable_arcs(NodeId node) {
  return {arcs_.data() + ranges_[node].begin, arcs_.data() + ranges_[node].end};
}

void Graph::note_cheapest(NodeId node) {
  ranges_[node].cheapest = arcs(node).empty() ? 0 : arcs(node).front().price;
}

}  // namespace starlane::search

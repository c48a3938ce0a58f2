#include "search/graph/graph.hpp"

#include <algorithm>
#include <cassert>
#include <stdexcept>
#include <utility>

namespace starlane::search {

Graph::Graph(std::size_t node_count, IdVector<LinkId, Link> links)
    : links_(std::make_shared<const IdVector<LinkId, Link>>(std::move(links))),
      rows_(node_count),
      marked_heads_(node_count),
      arcs_(2 * links_->size()),
      code_(node_count),
      packed_(arcs_.size() + arcs_at_once) {
  for (const Link& link : *links_) {
    assert(link.a != link.b && link.a.value < node_count && link.b.value < node_count);
    assert(Cost{0} < link.floor && link.floor <= link.cost && link.cost <= dearest_link);
    ++rows_[link.a].end;
    ++rows_[link.b].end;
    least_floor_ = std::min(least_floor_, link.floor);
    dearest_ = std::max(dearest_, link.cost);
  }
  std::uint32_t next = 0;
  for (Row& row : rows_) {
    most_arcs_a_node_ = std::max(most_arcs_a_node_, row.end);
    row.begin = next;
    next += std::exchange(row.end, next);
    row.last_hops = next;
  }
  for (const LinkId id : links_->ids()) {
    const Link& link = (*links_)[id];
    const auto price = static_cast<std::int32_t>(link.cost.value);
    for (const auto& [tail, head] : {std::pair(link.a, link.b), std::pair(link.b, link.a)}) {
      const std::uint32_t place = rows_[tail].end++;
      arcs_[place] = {head, id, price};
      packed_[place] = code_.pack(link.cost, tail, head);
    }
  }
  for (const NodeId node : nodes()) {
    if (arcs(node).empty()) continue;
    rows_[node].cheapest = std::ranges::min(arcs(node), {}, &Arc::price).price;
  }
}

const Arc* Graph::find_arc(NodeId tail, NodeId head) const {
  for (const Arc& arc : arcs(tail)) {
    if (arc.head == head) return &arc;
  }
  return nullptr;
}

LinkId Graph::lower(NodeId a, NodeId b, Cost cost) {
  // Floods read only the packed arcs, so both rows are likely cache misses. These overlap them.
  __builtin_prefetch(arcs(a).data());
  __builtin_prefetch(arcs(b).data());
  lower_arc(a, b, cost);
  return lower_arc(b, a, cost);
}

/// Moves together the arcs of the links that it keeps. Most links die, and the rest fit the cache
/// only if they lie close together.
template <class Keeps>
void Graph::compact(Keeps keeps) {
  std::uint32_t next = 0;
  const auto move_kept = [&](std::uint32_t begin, std::uint32_t end) {
    for (std::uint32_t place = begin; place < end; ++place) {
      move_arc(place, next);
      next += keeps(arcs_[place].link) ? 1 : 0;
    }
    return next;
  };
  for (Row& row : rows_) {
    const Row old = row;
    assert(next <= old.begin && old.begin <= old.last_hops && old.last_hops <= old.end);
    row.begin = next;
    row.last_hops = move_kept(old.begin, old.last_hops);
    row.end = move_kept(old.last_hops, old.end);
  }
  arcs_.resize(next);
  packed_.resize(next + arcs_at_once);
  if (next <= arcs_.capacity() / 2) {
    arcs_.shrink_to_fit();
    packed_.shrink_to_fit();
  }
  gaps_ = 0;
}

void Graph::drop(NodeId a, NodeId b) {
  drop_arc(a, b);
  drop_arc(b, a);
  gaps_ += 2;
  if (gaps_ > arcs_.size() / 8) compact([](LinkId /*link*/) { return true; });
}

void Graph::drop_all(const IdVector<LinkId, std::uint8_t>& flags) {
  assert(flags.size() == links_->size());
  compact([&](LinkId link) { return flags[link] == 0; });
}

void Graph::mark_last_hop(NodeId tail, NodeId head) {
  const std::uint32_t place = place_of(tail, head);
  assert(place < rows_[tail].last_hops);
  marked_heads_[head] = true;
  swap_arcs(place, --rows_[tail].last_hops);
}

std::uint32_t Graph::place_of(NodeId tail, NodeId head) const {
  const Row& row = rows_[tail];
  for (std::uint32_t place = row.begin; place < row.end; ++place) {
    if (code_.node(packed_[place]) == head) return place;
  }
  throw std::out_of_range("the graph has no link between these nodes");
}

void Graph::move_arc(std::uint32_t from, std::uint32_t to) {
  arcs_[to] = arcs_[from];
  packed_[to] = packed_[from];
}

void Graph::swap_arcs(std::uint32_t one, std::uint32_t other) {
  std::swap(arcs_[one], arcs_[other]);
  std::swap(packed_[one], packed_[other]);
}

LinkId Graph::lower_arc(NodeId tail, NodeId head, Cost cost) {
  Row& row = rows_[tail];
  const std::uint32_t place = place_of(tail, head);
  const LinkId link = arcs_[place].link;
  assert(links()[link].floor <= cost && cost <= arcs_[place].cost());
  arcs_[place].price = static_cast<std::int32_t>(cost.value);
  packed_[place] = code_.pack(cost, tail, head);
  row.cheapest = std::min(row.cheapest, arcs_[place].price);
  // Cheap arcs drift to the front, where look-ups find them first.
  if (place > row.begin && place < row.last_hops && packed_[place] < packed_[place - 1]) {
    swap_arcs(place, place - 1);
  }
  if (marked_heads_[tail]) clear_marks_into(tail);
  return link;
}

void Graph::drop_arc(NodeId tail, NodeId head) {
  Row& row = rows_[tail];
  std::uint32_t place = place_of(tail, head);
  if (place < row.last_hops) {
    move_arc(--row.last_hops, place);
    place = row.last_hops;
  }
  move_arc(--row.end, place);
}

void Graph::clear_marks_into(NodeId head) {
  marked_heads_[head] = false;
  for (const Arrival back : packed_arcs(head)) {
    Row& row = rows_[code_.node(back)];
    const std::uint32_t place = place_of(code_.node(back), head);
    if (place >= row.last_hops) swap_arcs(place, row.last_hops++);
  }
}

}  // namespace starlane::search

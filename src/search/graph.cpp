#include "search/graph.hpp"

#include <algorithm>
#include <utility>

namespace starlane::search {

Graph::Graph(std::size_t node_count, IdVector<LinkId, Link> links)
    : links_(std::move(links)),
      rows_(node_count),
      dead_end_heads_(node_count),
      arcs_(2 * links_.size()) {
  for (const Link& link : links_) {
    ++rows_[link.a].end;
    ++rows_[link.b].end;
    least_floor_ = std::min(least_floor_, link.floor);
  }
  std::uint32_t next = 0;
  for (Row& row : rows_) {
    row.begin = next;
    next += std::exchange(row.end, next);
    row.dead_ends = next;
  }
  for (const LinkId id : links_.ids()) {
    const Link& link = links_[id];
    const auto price = static_cast<std::int32_t>(link.cost.value);
    arcs_[rows_[link.a].end++] = {link.b, id, price};
    arcs_[rows_[link.b].end++] = {link.a, id, price};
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

void Graph::lower(LinkId link, Cost cost) {
  links_[link].cost = cost;
  const auto price = static_cast<std::int32_t>(cost.value);
  for (const NodeId end : {links_[link].a, links_[link].b}) {
    // Cheap arcs drift to the front, where look-ups find them first.
    Row& row = rows_[end];
    const std::uint32_t place = place_of(end, link);
    arcs_[place].price = price;
    if (place > row.begin && place < row.dead_ends && price < arcs_[place - 1].price) {
      std::swap(arcs_[place], arcs_[place - 1]);
    }
    row.cheapest = std::min(row.cheapest, price);
    if (dead_end_heads_[end]) clear_marks_into(end);
  }
}

void Graph::drop(LinkId link) {
  for (const NodeId end : {links_[link].a, links_[link].b}) {
    Row& row = rows_[end];
    std::uint32_t place = place_of(end, link);
    if (place < row.dead_ends) {
      arcs_[place] = arcs_[--row.dead_ends];
      place = row.dead_ends;
    }
    arcs_[place] = arcs_[--row.end];
  }
  gaps_ += 2;
  if (gaps_ > arcs_.size() / 8) close_gaps();
}

void Graph::mark_dead_end(NodeId tail, LinkId link) {
  Arc& arc = arcs_[place_of(tail, link)];
  dead_end_heads_[arc.head] = true;
  std::swap(arc, arcs_[--rows_[tail].dead_ends]);
}

std::uint32_t Graph::place_of(NodeId tail, LinkId link) const {
  std::uint32_t place = rows_[tail].begin;
  while (arcs_[place].link != link) ++place;
  return place;
}

void Graph::clear_marks_into(NodeId head) {
  dead_end_heads_[head] = false;
  for (const Arc& back : arcs(head)) {
    Row& row = rows_[back.head];
    const std::uint32_t place = place_of(back.head, back.link);
    if (place >= row.dead_ends) std::swap(arcs_[place], arcs_[row.dead_ends++]);
  }
}

/// Most links die, and the rest fit the cache only if they lie close together.
void Graph::close_gaps() {
  std::uint32_t next = 0;
  for (Row& row : rows_) {
    const std::uint32_t shift = row.begin - next;
    for (std::uint32_t place = row.begin; place < row.end; ++place) arcs_[next++] = arcs_[place];
    row = {row.begin - shift, row.dead_ends - shift, row.end - shift, row.cheapest};
  }
  arcs_.resize(next);
  gaps_ = 0;
}

}  // namespace starlane::search

#include "trade/history/divergence.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace starlane::trade {
namespace {

std::pair<search::NodeId, search::NodeId> ends_of(const search::Link& link) {
  return {link.a, link.b};
}

std::int32_t price_of(const search::Link& link) {
  return static_cast<std::int32_t>(link.cost.value);
}

}  // namespace

Divergence::Divergence(const search::Graph& earlier, const search::Graph& own)
    : own_(&own),
      labels_(own.node_count(), search::infinite_cost),
      open_(own.node_count()),
      queue_(search::queue_for(own)) {
  assert(earlier.node_count() == own.node_count());
  assert(std::ranges::is_sorted(earlier.links(), {}, ends_of));
  assert(std::ranges::is_sorted(own.links(), {}, ends_of));
  const std::size_t links_of_both = own.links().size() + earlier.links().size();
  links_.reserve(links_of_both);
  lowest_.reserve(links_of_both);
  link_for_.reserve(earlier.links().size());
  for (const search::Link& link : own.links()) {
    links_.push_back({.a = link.a, .b = link.b, .own = price_of(link)});
    lowest_.push_back(price_of(link));
  }
  auto twin = own.links().begin();
  for (const search::Link& link : earlier.links()) {
    while (twin != own.links().end() && ends_of(*twin) < ends_of(link)) ++twin;
    search::LinkId id{twin - own.links().begin()};
    if (twin == own.links().end() || ends_of(*twin) != ends_of(link)) {
      id = search::LinkId{links_.size()};
      links_.push_back({.a = link.a, .b = link.b});
      lowest_.push_back(price_of(link));
    }
    links_[id].earlier = price_of(link);
    lowest_[id] = std::min(lowest_[id], price_of(link));
    link_for_.push_back(id);
  }
  for (const search::LinkId id : links_.ids()) compare(id);
}

void Divergence::lower_earlier(Discount discount) {
  links_[discount.link].earlier = discount.price;
  lower(discount);
}

void Divergence::lower_own(Discount discount) {
  assert(discount.price < links_[discount.link].own);
  links_[discount.link].own = discount.price;
  lower(discount);
}

void Divergence::compare() {
  for (const search::LinkId id : lowered_) compare(id);
  lowered_.clear();
}

void Divergence::measure(Cost radius) {
  const Cost beyond = std::min(radius + Cost{1}, search::infinite_cost);
  while ((measured_ = queue_.least_key()) < beyond) {
    const search::NodeId node = queue_.pop();
    if (!open_[node]) continue;
    open_[node] = false;
    const Cost so_far = labels_[node];
    for (const search::Arc& arc : own_->arcs(node))
      offer(arc.head, so_far + Cost{lowest_[arc.link]});
  }
}

void Divergence::refresh() {
  assert(lowered_.empty());
  std::ranges::fill(labels_, search::infinite_cost);
  queue_.clear();
  stale_ = false;
  for (const search::LinkId id : links_.ids()) {
    if (links_[id].differs) compare(id);
  }
}

void Divergence::lower(Discount discount) {
  lowered_.push_back(discount.link);
  if (discount.price >= lowest_[discount.link]) return;
  lowest_[discount.link] = discount.price;
  const Link& link = links_[discount.link];
  offer(link.a, labels_[link.b] + Cost{discount.price});
  offer(link.b, labels_[link.a] + Cost{discount.price});
}

void Divergence::compare(search::LinkId id) {
  Link& link = links_[id];
  const bool differed = std::exchange(link.differs, link.earlier != link.own);
  if (link.differs) {
    for (const search::NodeId end : {link.a, link.b}) offer(end, Cost{lowest_[id] / 2});
  } else if (differed) {
    stale_ = true;
  }
}

inline void Divergence::offer(search::NodeId node, Cost cost) {
  if (cost >= labels_[node]) [[likely]]
    return;
  labels_[node] = cost;
  open_[node] = true;
  queue_.push(node, cost);
}

}  // namespace starlane::trade

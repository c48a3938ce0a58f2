#include "trade/history/link_differences.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "trade/model/discounts.hpp"

namespace starlane::trade {
namespace {

std::pair<search::NodeId, search::NodeId> ends_of(const search::Link& link) {
  return {link.a, link.b};
}

std::int32_t price_of(const search::Link& link) {
  return static_cast<std::int32_t>(link.cost.value);
}

}  // namespace

LinkDifferences::LinkDifferences(const search::Graph& earlier, const PreparedGalaxy& own,
                                 const Rules& rules)
    : own_(&own.links.graph),
      rules_(&rules),
      labels_(own_->node_count(), search::infinite_cost),
      open_(own_->node_count()),
      queue_(search::queue_for(*own_)) {
  const auto& own_links = own_->links();
  assert(earlier.node_count() == own_->node_count());
  assert(std::ranges::is_sorted(earlier.links(), {}, ends_of));
  assert(std::ranges::is_sorted(own_links, {}, ends_of));
  const auto add = [&](const search::Link& link) -> Link& {
    lowest_.push_back(price_of(link));
    const Parsecs length = distance(own.trading_worlds[world_of(link.a)].hex,
                                    own.trading_worlds[world_of(link.b)].hex);
    return links_.emplace_back(Link{.a = link.a,
                                    .b = link.b,
                                    .floor = static_cast<std::int32_t>(link.floor.value),
                                    .length = length});
  };
  links_.reserve(own_links.size() + earlier.links().size());
  lowest_.reserve(links_.capacity());
  link_for_.reserve(earlier.links().size());
  for (const search::Link& link : own_links) add(link).own = price_of(link);
  auto same = own_links.begin();
  for (const search::Link& link : earlier.links()) {
    while (same != own_links.end() && ends_of(*same) < ends_of(link)) ++same;
    search::LinkId id{same - own_links.begin()};
    if (same == own_links.end() || ends_of(*same) != ends_of(link)) {
      id = search::LinkId{links_.size()};
      add(link);
    }
    links_[id].earlier = price_of(link);
    lowest_[id] = std::min(lowest_[id], price_of(link));
    link_for_.push_back(id);
  }
  for (const search::LinkId id : links_.ids()) compare(id);
}

void LinkDifferences::discount_earlier(search::LinkId id) {
  discount(id, links_[id].earlier);
  uncompared_.push_back(id);
}

void LinkDifferences::discount_own(search::LinkId id) {
  discount(id, links_[id].own);
  uncompared_.push_back(id);
}

Cost LinkDifferences::discount_both(search::LinkId id) {
  Link& link = links_[id];
  assert(link.own == link.earlier);
  discount(id, link.own);
  link.earlier = link.own;
  return Cost{link.own};
}

void LinkDifferences::compare() {
  for (const search::LinkId id : uncompared_) compare(id);
  uncompared_.clear();
}

void LinkDifferences::refresh() {
  std::ranges::fill(labels_, search::infinite_cost);
  queue_.clear();
  measured_ = search::infinite_cost;
  for (const search::LinkId id : links_.ids()) {
    if (links_[id].differs) compare(id);
  }
  stale_ = false;
}

/// Measuring only lowers labels, so once theirs are too low, nothing can prove it.
bool LinkDifferences::measure_until_proven(search::NodeId a, search::NodeId b, Cost cost) {
  while (cost < search::infinite_cost && labels_[a] + labels_[b] > cost) {
    measure(std::max(Cost{cost.value / 2}, cost - std::min(labels_[a], labels_[b])));
    if (is_proven(a, b, cost)) return true;
  }
  return false;
}

/// Goes on with the search until the clearances up to `radius` are exact.
void LinkDifferences::measure(Cost radius) {
  assert(uncompared_.empty() && radius < search::infinite_cost);
  while ((measured_ = queue_.least_key()) <= radius) {
    const search::NodeId node = queue_.pop();
    if (!open_[node]) continue;
    open_[node] = false;
    const Cost so_far = labels_[node];
    for (const search::Arc& arc : own_->arcs(node)) {
      offer(arc.head, so_far + Cost{lowest_[arc.link]});
    }
  }
}

void LinkDifferences::discount(search::LinkId id, std::int32_t& price) {
  assert(price != absent);
  const Link& link = links_[id];
  price = static_cast<std::int32_t>(discounted(Cost{price}, link.length, *rules_).value);
  if (price >= lowest_[id]) return;
  // Making room for the discounts to come leaves a third as much to measure again.
  lowest_[id] = std::max(price / 2, std::min(price, link.floor));
  offer(link.a, labels_[link.b] + Cost{lowest_[id]});
  offer(link.b, labels_[link.a] + Cost{lowest_[id]});
}

void LinkDifferences::compare(search::LinkId id) {
  Link& link = links_[id];
  const bool differed = std::exchange(link.differs, link.earlier != link.own);
  if (link.differs) {
    for (const search::NodeId end : {link.a, link.b}) offer(end, Cost{lowest_[id] / 2});
  } else if (differed) {
    stale_ = true;
  }
}

inline void LinkDifferences::offer(search::NodeId node, Cost cost) {
  if (cost >= labels_[node]) [[likely]]
    return;
  labels_[node] = cost;
  open_[node] = true;
  queue_.push(node, cost);
  measured_ = std::min(measured_, cost);
}

}  // namespace starlane::trade

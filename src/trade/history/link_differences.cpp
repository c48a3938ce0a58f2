#include "trade/history/link_differences.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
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

LinkDifferences::LinkDifferences(const BaseRun& earlier, const PreparedGalaxy& own,
                                 const Renumbering& numbers, const Rules& rules)
    : own_(&own.links.graph),
      worlds_(&own.trading_worlds),
      rules_(&rules),
      labels_(own_->node_count(), search::infinite_cost),
      open_(own_->node_count()),
      queue_(search::queue_for(*own_)) {
  const auto& own_links = own_->links();
  assert(std::ranges::is_sorted(own_links, {}, ends_of));
  link_for_.reserve(earlier.links.size());
  for (auto same = own_links.begin(); const auto [a, b, price] : earlier.links) {
    const search::Link before{node_of(numbers.own(a)), node_of(numbers.own(b)), Cost{price}};
    if (before.a.valid() && before.b.valid()) {
      while (same != own_links.end() && ends_of(*same) < ends_of(before)) ++same;
    }
    const bool is_own = same != own_links.end() && ends_of(*same) == ends_of(before);
    link_for_.emplace_back(is_own ? same - own_links.begin()
                                  : std::ssize(own_links) + std::ssize(lacking_));
    if (!is_own) lacking_.push_back(before);
  }

  prices_.resize(own_links.size() + lacking_.size());
  lowest_.resize(prices_.size());
  differs_.resize(prices_.size());
  for (const search::LinkId id : own_links.ids())
    lowest_[id] = prices_[id].own = price_of(own_links[id]);
  for (const search::LinkId id : earlier.links.ids())
    lowest_[link_for_[id]] = prices_[link_for_[id]].earlier = earlier.links[id].price;
  for (const search::LinkId id : prices_.ids()) compare(id);
}

void LinkDifferences::discount_earlier(search::LinkId id, std::int32_t price) {
  assert(lowest_[id] <= price && price <= prices_[id].earlier);
  prices_[id].earlier = price;
  uncompared_.push_back(id);
}

void LinkDifferences::discount_own(search::LinkId id) {
  const search::Link& link = link_of(id);
  const Parsecs length =
      distance((*worlds_)[world_of(link.a)].hex, (*worlds_)[world_of(link.b)].hex);
  std::int32_t& price = prices_[id].own;
  price = static_cast<std::int32_t>(discounted(Cost{price}, length, *rules_).value);
  uncompared_.push_back(id);
}

void LinkDifferences::compare() {
  for (const search::LinkId id : uncompared_) compare(id);
  uncompared_.clear();
}

void LinkDifferences::refresh() {
  std::ranges::fill(labels_, search::infinite_cost);
  queue_.clear();
  measured_ = search::infinite_cost;
  for (const search::LinkId id : differing_) differs_[id] = false;
  for (const search::LinkId id : std::exchange(differing_, {})) compare(id);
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

void LinkDifferences::compare(search::LinkId id) {
  const auto [earlier, own] = prices_[id];
  if (earlier == own) {
    stale_ = stale_ || differs_[id];
    return;
  }
  if (!differs_[id]) differing_.push_back(id);
  differs_[id] = true;
  const Cost half{(own == absent ? lowest_[id] : std::min(own, lowest_[id])) / 2};
  for (const search::NodeId end : {link_of(id).a, link_of(id).b}) {
    if (end.valid()) offer(end, half);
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

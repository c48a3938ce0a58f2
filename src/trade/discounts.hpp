#pragma once

#include <span>

#include "trade/network.hpp"

namespace starlane::trade {

/// What a link costs after one more route has used it.
Cost discounted(Cost cost, Parsecs length, const Rules& rules);

/// No discount takes a link below this, which lies a little above the floor of the rules.
Cost least_cost(Parsecs length, const Rules& rules);

/// Discounts links. Every jump of every route asks here, and nearly all of those links are settled,
/// so it remembers which are in one bit each.
class Discounts {
 public:
  /// Both must outlive this.
  Discounts(const Network& network, const Rules& rules)
      : network_(&network), rules_(&rules), settled_(network.graph.links().size()) {}

  /// Calls `lower(link, cost)` for each link that gets cheaper by this use, the last link first.
  void use(std::span<const search::LinkId> links, auto&& lower) {
    for (const search::LinkId id : links | std::views::reverse) {
      if (settled_[id]) continue;
      const search::Link& link = network_->graph.links()[id];
      const auto& points = network_->layout.points;
      const Parsecs length{steps_between(points[link.a], points[link.b])};
      const Cost cost = discounted(link.cost, length, *rules_);
      if (cost < link.cost) {
        lower(id, cost);
      } else {
        settled_[id] = true;
      }
    }
  }

 private:
  const Network* network_;
  const Rules* rules_;
  IdVector<search::LinkId, bool> settled_;
};

}  // namespace starlane::trade

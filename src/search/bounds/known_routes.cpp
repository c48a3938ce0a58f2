#include "search/bounds/known_routes.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::search {

void KnownRoutes::start(NodeId origin) {
  for (const auto& [cost, node] : dearest_first_) costs_[node] = infinite_cost;
  dearest_first_.clear();
  latest_.assign(1, {origin, Cost{0}});
  first_lowered_ = place_ = 0;
}

void KnownRoutes::lowered(NodeId head, Cost price) {
  while (latest_.at(place_).node != head) ++place_;
  assert(place_ > 0 && price <= latest_[place_].price);
  latest_[place_].price = price;
  if (first_lowered_ == 0) first_lowered_ = place_;
}

void KnownRoutes::update() {
  Cost cost{0};
  NodeId before;
  for (std::size_t place = 0; place < latest_.size(); ++place) {
    const auto [node, price] = latest_[place];
    cost += price;
    if (place > 0 && place == first_lowered_) forget_from(cost);
    if (!knows(node)) {
      costs_[node] = cost;
      before_[node] = before;
      dearest_first_.emplace_back(cost, node);
      std::ranges::push_heap(dearest_first_);
    }
    assert(costs_[node] == cost && before_[node] == before);
    before = node;
  }
  latest_.clear();
}

void KnownRoutes::forget_from(Cost cost) {
  // The origin is never forgotten, so the heap is never empty.
  for (; dearest_first_.front().first >= cost; dearest_first_.pop_back()) {
    costs_[dearest_first_.front().second] = infinite_cost;
    std::ranges::pop_heap(dearest_first_);
  }
}

}  // namespace starlane::search

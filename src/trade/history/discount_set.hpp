#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "trade/history/trail.hpp"

namespace starlane::trade {

/// The latest discount of each link. It is a sparse set, so emptying it takes no time.
class DiscountSet {
 public:
  explicit DiscountSet(std::size_t link_count) : places_(link_count) {}

  void add(Discount discount) {
    std::uint32_t& place = places_[discount.link];
    if (place < discounts_.size() && discounts_[place].link == discount.link) {
      discounts_[place] = discount;
    } else {
      place = static_cast<std::uint32_t>(discounts_.size());
      discounts_.push_back(discount);
    }
  }

  std::span<const Discount> all() const { return discounts_; }
  void clear() { discounts_.clear(); }

 private:
  IdVector<search::LinkId, std::uint32_t> places_;
  std::vector<Discount> discounts_;
};

}  // namespace starlane::trade

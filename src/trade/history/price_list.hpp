#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "search/graph/ids.hpp"

namespace starlane::trade {

struct Price {
  search::LinkId link;
  Cost cost;
  friend bool operator==(Price, Price) = default;
};

/// The latest prices of some links. It is a sparse set, so emptying it takes no time.
class PriceList {
 public:
  explicit PriceList(std::size_t link_count) : places_(link_count) {}

  void set(Price price) {
    std::uint32_t& place = places_[price.link];
    if (place < prices_.size() && prices_[place].link == price.link) {
      prices_[place] = price;
    } else {
      place = static_cast<std::uint32_t>(prices_.size());
      prices_.push_back(price);
    }
  }

  std::span<const Price> all() const { return prices_; }
  void clear() { prices_.clear(); }

 private:
  IdVector<search::LinkId, std::uint32_t> places_;
  std::vector<Price> prices_;
};

}  // namespace starlane::trade

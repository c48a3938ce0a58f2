#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "search/graph/ids.hpp"

namespace starlane::trade {

struct LinkCost {
  search::LinkId link;
  Cost cost;
  friend bool operator==(LinkCost, LinkCost) = default;
};

/// The latest costs of some links. It is a sparse set, so emptying it takes no time.
class LinkCosts {
 public:
  explicit LinkCosts(std::size_t link_count) : places_(link_count) {}

  void set(LinkCost latest) {
    std::uint32_t& place = places_[latest.link];
    if (place < costs_.size() && costs_[place].link == latest.link) {
      costs_[place] = latest;
    } else {
      place = static_cast<std::uint32_t>(costs_.size());
      costs_.push_back(latest);
    }
  }

  std::span<const LinkCost> all() const { return costs_; }
  void clear() { costs_.clear(); }

 private:
  IdVector<search::LinkId, std::uint32_t> places_;
  std::vector<LinkCost> costs_;
};

}  // namespace starlane::trade

#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>

#include "trade/pairs/pairs.hpp"

namespace starlane::trade {

/// The reachable pairs, to be taken in the order of the run.
class PairQueue {
 public:
  /// `pairs` must outlive this.
  explicit PairQueue(const Pairs& pairs) : pairs_(pairs) {}

  /// Those that were taken too.
  const Pairs& all() const { return pairs_; }
  std::int64_t taken() const { return taken_; }
  bool empty() const { return group_ == pairs_.groups.size(); }

  const PairGroup& group() const {
    assert(!empty());
    return pairs_.groups[group_];
  }
  search::NodeId origin() const { return group().origin; }
  search::NodeId partner() const { return partners().front(); }

  /// The partners that remain in this group, the current one first.
  std::span<const search::NodeId> partners() const {
    return std::span(group().partners).subspan(partner_);
  }

  /// Takes `count` of the `partners`.
  void pop(std::size_t count = 1) {
    assert(count <= partners().size());
    taken_ += static_cast<std::int64_t>(count);
    partner_ += count;
    if (partner_ < group().partners.size()) return;
    ++group_;
    partner_ = 0;
  }

 private:
  const Pairs& pairs_;
  std::size_t group_ = 0;
  std::size_t partner_ = 0;
  std::int64_t taken_ = 0;
};

}  // namespace starlane::trade

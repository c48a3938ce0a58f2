#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/components.hpp"
#include "trade/gravity.hpp"

namespace starlane::trade {

/// The pairs of one origin and one BTN, which follow each other in the run.
struct PairGroup {
  int btn = 0;
  search::NodeId origin;
  std::vector<search::NodeId> partners;  ///< Nearest first, then in world order.
};

struct Pairs {
  std::vector<PairGroup> groups;  ///< The reachable pairs, in the order of the run.
  std::int64_t reachable = 0;
  std::int64_t unreachable = 0;
};

/// A place in the order of the run.
class PairCursor {
 public:
  explicit PairCursor(const Pairs& pairs) : group_(pairs.groups.begin()) {}

  std::int64_t done() const { return done_; }
  bool starts_group() const { return partner_ == 0; }
  search::NodeId origin() const { return group_->origin; }
  search::NodeId partner() const { return group_->partners[partner_]; }

  /// The partners that remain in this group, the current one first.
  std::span<const search::NodeId> partners() const {
    return std::span(group_->partners).subspan(partner_);
  }

  void advance() {
    ++done_;
    if (++partner_ < group_->partners.size()) return;
    ++group_;
    partner_ = 0;
  }

 private:
  std::vector<PairGroup>::const_iterator group_;
  std::size_t partner_ = 0;
  std::int64_t done_ = 0;
};

Pairs find_pairs(const Traders& traders, const Gravity& gravity, int min_btn,
                 const search::Components& components, int threads);

/// The origins, those with the most pairs first.
std::vector<search::NodeId> busiest_origins(const Pairs& pairs);

}  // namespace starlane::trade

#pragma once

#include <compare>
#include <cstddef>

#include "starlane/galaxy/world.hpp"

namespace starlane::trade {

/// Tells which worlds of two galaxies lie in the same hex. Both are in world order, so those that
/// they have in common keep their order.
class Renumbering {
 public:
  Renumbering(const IdVector<WorldId, Hex>& earlier, const IdVector<WorldId, Hex>& own)
      : own_(earlier.size()), earlier_(own.size()), is_identity_(earlier == own) {
    for (WorldId before{0}, now{0}; before.value < earlier.size() && now.value < own.size();) {
      const auto order = earlier[before] <=> own[now];
      if (std::is_eq(order)) {
        own_[before] = now;
        earlier_[now] = before;
      }
      if (std::is_lteq(order)) ++before.value;
      if (std::is_gteq(order)) ++now.value;
    }
  }

  /// None if it was removed.
  WorldId own(WorldId earlier) const { return own_[earlier]; }
  /// None if it was added.
  WorldId earlier(WorldId own) const { return earlier_[own]; }

  std::size_t earlier_count() const { return own_.size(); }
  std::size_t own_count() const { return earlier_.size(); }
  bool is_identity() const { return is_identity_; }

 private:
  IdVector<WorldId, WorldId> own_;
  IdVector<WorldId, WorldId> earlier_;
  bool is_identity_;
};

}  // namespace starlane::trade

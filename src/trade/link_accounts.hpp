#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "starlane/trade/results.hpp"

namespace starlane::trade {

/// The traffic on each link, found by its ends. Few links ever carry trade, so a flat hash table of
/// just those fits the cache.
class LinkAccounts {
 public:
  /// Opens the account if need be. The reference lasts until the next call.
  Traffic& between(WorldId one, WorldId other) {
    const Ends ends{std::min(one, other), std::max(one, other)};
    const Slot& slot = slots_[place_of(ends)];
    return traffic_[slot.account.valid() ? slot.account : open(ends)];
  }

  /// Every account, without costs, by `a` and then `b`.
  std::vector<LinkTrade> sorted() const;

 private:
  using AccountId = Id<struct AccountKind>;

  struct Ends {
    WorldId a;
    WorldId b;
    friend bool operator==(Ends, Ends) = default;
  };

  struct Slot {
    Ends ends;
    AccountId account;
  };

  /// The slot that holds `ends`, or else an empty one.
  std::size_t place_of(Ends ends) const {
    const std::uint64_t mixed = (std::uint64_t{ends.a.value} << 32 | ends.b.value) * golden_ratio;
    const std::size_t mask = slots_.size() - 1;
    std::size_t place = (mixed >> 32) & mask;
    while (slots_[place].ends != ends && slots_[place].account.valid()) place = (place + 1) & mask;
    return place;
  }

  AccountId open(Ends ends);

  static constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;

  std::vector<Slot> slots_ = std::vector<Slot>(64);
  IdVector<AccountId, Traffic> traffic_;
};

}  // namespace starlane::trade

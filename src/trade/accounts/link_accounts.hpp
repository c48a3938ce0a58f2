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
    const Ends ends = ends_of(one, other);
    const AccountId account = slots_[place_of(ends)];
    return accounts_[account.valid() ? account : open(ends)].traffic;
  }

  /// Every account, without costs, by `a` and then `b`.
  std::vector<LinkTrade> sorted() const;

 private:
  using AccountId = Id<struct AccountKind>;
  /// The lower world in the upper half.
  enum class Ends : std::uint64_t {};

  struct Account {
    Ends ends;
    Traffic traffic;
  };

  static Ends ends_of(WorldId one, WorldId other) {
    const std::uint64_t a = one.value;
    const std::uint64_t b = other.value;
    return Ends{std::min(a << 32 | b, b << 32 | a)};
  }

  /// The slot that holds `ends`, or else an empty one.
  std::size_t place_of(Ends ends) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t place = ((static_cast<std::uint64_t>(ends) * golden_ratio) >> 32) & mask;
    while (slots_[place].valid() && accounts_[slots_[place]].ends != ends)
      place = (place + 1) & mask;
    return place;
  }

  AccountId open(Ends ends);

  static constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;

  std::vector<AccountId> slots_ = std::vector<AccountId>(64);
  IdVector<AccountId, Account> accounts_;
};

}  // namespace starlane::trade

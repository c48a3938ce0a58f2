#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>

#include "starlane/trade/results.hpp"

namespace starlane::trade {

/// The traffic on each link, found by its ends. Few of a world's links ever carry trade, so the
/// earlier end keeps a short list of them.
class LinkAccounts {
 public:
  explicit LinkAccounts(std::size_t world_count) : accounts_(world_count) {}

  /// Opens the account if need be. The reference lasts until the next call.
  Traffic& between(WorldId one, WorldId other) {
    assert(one != other);
    const WorldId later{std::max(one.value, other.value)};
    std::vector<Account>& accounts = accounts_[WorldId{std::min(one.value, other.value)}];
    const auto found = std::ranges::find(accounts, later, &Account::later_end);
    return (found != accounts.end() ? *found : accounts.emplace_back(Account{later})).traffic;
  }

  /// Every account, without costs, by `a` and then `b`.
  std::vector<LinkTrade> sorted() const {
    std::vector<LinkTrade> links;
    for (const WorldId a : accounts_.ids()) {
      for (const auto& [b, traffic] : accounts_[a])
        links.push_back({.a = a, .b = b, .traffic = traffic});
      std::ranges::sort(links.end() - std::ssize(accounts_[a]), links.end(), {}, &LinkTrade::b);
    }
    return links;
  }

 private:
  struct Account {
    WorldId later_end;
    Traffic traffic;
  };

  IdVector<WorldId, std::vector<Account>> accounts_;
};

}  // namespace starlane::trade

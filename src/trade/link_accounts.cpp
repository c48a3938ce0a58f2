#include "trade/link_accounts.hpp"

#include <utility>

namespace starlane::trade {

std::vector<LinkTrade> LinkAccounts::sorted() const {
  std::vector<LinkTrade> links;
  links.reserve(traffic_.size());
  for (const auto& [ends, account] : slots_) {
    if (account.valid()) links.push_back({.a = ends.a, .b = ends.b, .traffic = traffic_[account]});
  }
  std::ranges::sort(links, {}, [](const LinkTrade& link) { return std::pair(link.a, link.b); });
  return links;
}

LinkAccounts::AccountId LinkAccounts::open(Ends ends) {
  if (3 * traffic_.size() > slots_.size()) {
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (slot.account.valid()) slots_[place_of(slot.ends)] = slot;
    }
  }
  const AccountId account{traffic_.size()};
  traffic_.emplace_back();
  slots_[place_of(ends)] = {ends, account};
  return account;
}

}  // namespace starlane::trade

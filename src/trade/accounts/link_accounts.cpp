#include "trade/accounts/link_accounts.hpp"

namespace starlane::trade {

std::vector<LinkTrade> LinkAccounts::sorted() const {
  std::vector<LinkTrade> links;
  links.reserve(accounts_.size());
  for (const auto& [ends, traffic] : accounts_) {
    const auto both = static_cast<std::uint64_t>(ends);
    links.push_back({.a = WorldId{both >> 32}, .b = WorldId{both}, .traffic = traffic});
  }
  std::ranges::sort(links, {}, [](const LinkTrade& link) { return ends_of(link.a, link.b); });
  return links;
}

LinkAccounts::AccountId LinkAccounts::open(Ends ends) {
  if (3 * accounts_.size() > slots_.size()) {
    slots_.assign(2 * slots_.size(), {});
    for (const AccountId account : accounts_.ids())
      slots_[place_of(accounts_[account].ends)] = account;
  }
  const AccountId account{accounts_.size()};
  slots_[place_of(ends)] = account;
  accounts_.push_back({ends});
  return account;
}

}  // namespace starlane::trade

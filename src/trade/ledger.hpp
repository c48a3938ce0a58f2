#pragma once

#include <span>

#include "starlane/trade/results.hpp"
#include "trade/network.hpp"

namespace starlane::trade {

/// Adds up the routes' traffic by world and by link.
class Ledger {
 public:
  Ledger(std::size_t world_count, std::size_t link_count)
      : own_(world_count), accounts_(link_count) {}

  /// Throws `Error` on overflow.
  void book(const Route& route, std::span<const search::LinkId> links);

  /// All but the totals that count pairs.
  Results results(const Traders& traders, const search::Graph& graph, const Rules& rules) const;

 private:
  using AccountId = Id<struct AccountKind>;

  Totals totals_;
  IdVector<WorldId, Traffic> own_;
  /// Few links ever carry trade, so each gets its account when first used. They then fit the cache.
  IdVector<search::LinkId, AccountId> accounts_;
  IdVector<AccountId, Traffic> carried_;
};

}  // namespace starlane::trade

#pragma once

#include "starlane/trade/results.hpp"
#include "trade/link_accounts.hpp"
#include "trade/network.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// Adds up the routes' traffic by world and by link.
class Ledger {
 public:
  explicit Ledger(std::size_t world_count) : own_(world_count) {}

  /// Traffic flows back from where the routes end, so a link that many of them share is credited
  /// once. Throws `Error` on overflow.
  void book(const RouteForest& forest);

  /// All but the totals that count pairs.
  Results results(const Traders& traders, const search::Graph& graph, const Rules& rules) const;

 private:
  Totals totals_;
  IdVector<WorldId, Traffic> own_;
  LinkAccounts links_;
  IdVector<WaypointId, Traffic> arriving_;
};

}  // namespace starlane::trade

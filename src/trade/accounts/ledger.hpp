#pragma once

#include "starlane/trade/results.hpp"
#include "trade/accounts/link_accounts.hpp"
#include "trade/history/renumbering.hpp"
#include "trade/model/trading_worlds.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// Adds up the routes' traffic by world and by link.
class Ledger {
 public:
  explicit Ledger(std::size_t world_count) : own_(world_count), links_(world_count) {}

  /// Adds routes to the totals. Throws `Error` on overflow.
  void count(const RouteForest& forest);

  /// Credits routes that were counted to their worlds and links; it may run while later ones are
  /// counted. Traffic flows back from where they end, so a link that they share is credited once.
  void book(const RouteForest& forest);

  /// Adds the results of an earlier run, less those of its routes that are in `lost`. Every route
  /// that touches a removed world is among those. Throws `Error` on overflow.
  void carry_over(const Results& earlier, Ledger lost, const Renumbering& numbers);

  /// All but the totals that count links and pairs.
  Results results(const TradingWorlds& trading_worlds, const Rules& rules) const;

 private:
  void book_tree(const RouteForest& forest, std::span<const ForestRoute> routes, ForestHopId first,
                 ForestHopId last);

  Totals totals_;
  /// Aligned against false sharing with the totals, which another thread writes.
  alignas(64) IdVector<WorldId, Traffic> own_;
  LinkAccounts links_;
  std::vector<Traffic> arriving_;
  std::vector<ForestHopId> used_;
};

}  // namespace starlane::trade

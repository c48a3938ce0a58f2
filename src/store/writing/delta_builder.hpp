#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "store/encoding/block_encoder.hpp"
#include "store/reading/stored_run.hpp"
#include "store/writing/route_delta.hpp"
#include "trade/accounts/ledger.hpp"
#include "trade/history/renumbering.hpp"
#include "trade/route_forest.hpp"

namespace starlane::store {

/// Compares the forests of a run with the rows of the run that it follows. Most routes that had to
/// be searched for turn out as they were, so those rows are shared too, like those taken over.
///
/// It also keeps the ledger, which needs only the differences: the earlier results, less the routes
/// that are not shared, plus those in their place. Once the alignment is given up, it
/// stops comparing and *recounts*: the ledger starts from nothing, and shared routes are read.
class DeltaBuilder {
 public:
  /// `earlier` must outlive this.
  DeltaBuilder(StoredRun& earlier, const Galaxy& galaxy);

  /// Shared rows name their loads by their places in this list.
  const std::vector<Payload>& payloads() const { return rows_.payloads(); }
  ShiftsByOwner shifts() const { return shifts_after(rows_.spans(), rows_.shifts(), numbers_); }

  RouteDelta delta_of(const trade::RouteForest& forest);

  /// The accounts of the whole run, once every forest was compared. Throws `Error` on overflow.
  trade::Ledger close_ledger(const trade::Results& earlier);

  std::int64_t routes_taken_over() const { return taken_over_; }
  std::int64_t routes_shared() const { return shared_; }

 private:
  void find_equal_routes(const trade::RouteForest& forest,
                         std::span<const trade::ForestRoute> routes, RouteRange earlier);
  void replace(std::span<const trade::ForestRoute> routes, RouteRange earlier, RouteDelta& delta);
  void share(RouteRange earlier, RouteDelta& delta);
  void lose(RouteRange earlier);
  void book_unbooked(trade::Ledger& ledger);
  /// The number of an earlier run's world in the ledger that its routes are booked in.
  WorldId booked_as(WorldId earlier) const;
  void add_to_forest(const StoredRoute& route, trade::RouteForest& forest);

  RouteReader& rows_;
  trade::Renumbering numbers_;
  BlockEncoder encoder_;
  IdSet<WorldId> on_paths_;  ///< The encoder fills it, and nothing reads it.
  trade::Ledger gained_;
  trade::Ledger lost_;     ///< By the earlier run's numbers.
  std::int64_t next_ = 0;  ///< The first earlier route that no segment has taken up.
  std::int64_t taken_over_ = 0;
  std::int64_t shared_ = 0;
  bool recounts_ = false;
  std::vector<RouteRange> unbooked_;  ///< Earlier routes: lost ones, or in a recount shared ones.
  std::vector<RouteRange> kept_;      ///< All that were shared before a recount.

  /// For each route of a segment, the earlier one that equals it.
  std::vector<RouteId> equal_routes_;
  IdVector<WorldId, std::uint32_t> places_;            ///< Of the partners, in that segment.
  IdVector<WorldId, trade::ForestHopId> latest_hops_;  ///< The next path read may share these.
};

}  // namespace starlane::store

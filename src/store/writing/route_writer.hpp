#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "store/encoding/block_encoder.hpp"
#include "store/encoding/packed_list.hpp"
#include "store/sqlite/appender.hpp"
#include "store/tables/keys.hpp"
#include "store/tables/result_rows.hpp"
#include "store/tables/span_rows.hpp"
#include "trade/route_forest.hpp"

namespace starlane::store {

using trade::Payload;
struct RouteDelta;

/// Appends routes to a run, with what it takes to find them again. It keeps some three bytes a
/// route in memory, however long the paths are.
class RouteWriter {
 public:
  RouteWriter(Connection& connection, RunId run, const Galaxy& galaxy);

  /// Goes on after what the run has stored already. Each of those routes is then to be noted.
  void resume(const std::vector<Payload>& payloads, const SpanMap& spans);
  /// Begins with the loads of the run whose rows this one will share.
  void reuse_payloads(const std::vector<Payload>& payloads);

  void write(const trade::RouteForest& forest);
  void write(const RouteDelta& delta, const trade::Alignment& alignment);
  /// Takes note of a route that the run has stored already.
  void note(WorldId origin, WorldId partner);

  std::int64_t count() const { return count_; }
  const RoutesByWorld& routes_by_world() const { return routes_by_world_; }

 private:
  using StoredPayloadId = Id<struct StoredPayloadKind>;

  struct PayloadHash {
    std::size_t operator()(const Payload& payload) const noexcept;
  };

  void check_room(std::size_t routes) const;
  void write_rows(const trade::RouteForest& forest);
  void write_block(const trade::RouteForest& forest, std::span<const trade::ForestRoute> block);
  StoredPayloadId number_of(const Payload& payload);

  Connection& connection_;
  RunId run_;
  BlockEncoder encoder_;
  Appender routes_;
  Statement add_payload_;
  Statement add_block_;
  std::int64_t count_ = 0;
  std::int64_t rows_ = 0;  ///< Fewer than the routes if it shares some.
  bool has_spans_ = false;
  RoutesByWorld routes_by_world_;
  std::unordered_map<Payload, StoredPayloadId, PayloadHash> payloads_;
  IdVector<trade::PayloadId, StoredPayloadId> numbers_;  ///< Of those met in the current forest.
};

}  // namespace starlane::store

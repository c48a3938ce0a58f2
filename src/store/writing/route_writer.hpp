#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "store/encoding/block_encoder.hpp"
#include "store/reading/route_reader.hpp"
#include "store/writing/block_writer.hpp"
#include "store/writing/route_delta.hpp"

namespace starlane::store {

/// Appends routes to a run: those that it found, and those that it has from an earlier run.
class RouteWriter {
 public:
  RouteWriter(Connection& connection, RunId run, const Galaxy& galaxy);

  /// Goes on after what the run has stored already.
  void resume(const RouteReader& stored);
  /// Begins a run that shares the rows of another, which name their loads by number.
  void begin_sharing(const std::vector<Payload>& payloads, const ShiftsByOwner& shifts);

  void write(const trade::RouteForest& forest);
  /// Stores only the changed routes, and spans that name the earlier run's rows for the rest.
  void write(const RouteDelta& delta);

  std::int64_t count() const { return count_; }
  /// Those that it does not share.
  std::int64_t own_count() const { return blocks_.next_key() - row_key(run_); }

 private:
  struct PayloadHash {
    std::size_t operator()(const Payload& payload) const noexcept;
  };

  /// Returns the first of them. Throws `Error` if the run has no room for them.
  RouteId count_in(std::int64_t routes);
  void write_rows(const trade::RouteForest& forest);
  StoredPayloadId number_of(const Payload& payload);

  Connection& connection_;
  RunId run_;
  BlockEncoder encoder_;
  BlockWriter blocks_;
  Statement add_payload_;
  std::int64_t count_ = 0;
  bool has_spans_ = false;
  std::unordered_map<Payload, StoredPayloadId, PayloadHash> payloads_;
  IdVector<trade::PayloadId, StoredPayloadId> numbers_;  ///< Of those met in the current forest.
};

}  // namespace starlane::store

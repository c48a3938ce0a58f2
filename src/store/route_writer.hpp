#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "store/appender.hpp"
#include "store/packed_list.hpp"
#include "store/path_codec.hpp"
#include "store/route_reader.hpp"

namespace starlane::store {

/// For each world, the routes that start or end there.
using RoutesByWorld = IdVector<WorldId, PackedList<RouteId>>;

/// Appends routes to a run, with what it takes to find them again. It keeps some three bytes a
/// route in memory, however long the paths are.
class RouteWriter {
 public:
  /// `cargoes` are those that the run has stored already.
  RouteWriter(Connection& connection, RunId run, const Galaxy& galaxy,
              const std::vector<Cargo>& cargoes = {});

  void write(const trade::RouteBatch& batch);
  /// Takes note of routes that the run has stored already.
  void note(const trade::RouteBatch& batch);

  std::int64_t count() const { return count_; }
  const RoutesByWorld& routes_by_world() const { return routes_by_world_; }

 private:
  struct CargoHash {
    std::size_t operator()(const Cargo& cargo) const noexcept;
  };

  void write_block(std::int64_t first_key, const trade::RouteBatch& batch,
                   std::span<const trade::Route> block);
  std::int64_t number_of(const Cargo& cargo);
  PackedList<WorldId> take_touched();

  RunId run_;
  PathCodec codec_;
  Appender routes_;
  Statement add_cargo_;
  Statement add_block_;
  std::int64_t count_ = 0;
  RoutesByWorld routes_by_world_;
  std::unordered_map<Cargo, std::int64_t, CargoHash> cargoes_;
  std::vector<std::string> paths_;      ///< Of the block being written.
  std::vector<std::uint64_t> touched_;  ///< A bit for each world on those paths.
};

}  // namespace starlane::store

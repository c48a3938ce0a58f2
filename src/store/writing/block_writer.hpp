#pragma once

#include <cstddef>
#include <cstdint>

#include "base/id_set.hpp"
#include "store/encoding/packed_list.hpp"
#include "store/tables/keys.hpp"
#include "store/tables/route_packs.hpp"

namespace starlane::store {

/// Appends a run's own routes, a block at a time. Routes in a row share most of their worlds, so
/// one list of worlds indexes a whole block for a few bytes a route.
class BlockWriter {
 public:
  /// Smaller blocks take more space; larger ones make queries read more in vain.
  static constexpr std::size_t most_routes = 256;

  BlockWriter(Connection& connection, RunId run, std::size_t worlds);

  /// Goes on after so many routes.
  void resume(std::int64_t routes) { block_key_ = pack_key_ = block_key_ + routes; }

  /// The worlds on its path must be put in `on_paths` before the block ends.
  void add(const RouteRow& route) {
    ends_.insert(route.origin);
    ends_.insert(route.partner);
    pack_.push_back(route);
    if (pack_.is_full()) end_pack();
  }
  IdSet<WorldId>& on_paths() { return on_paths_; }

  /// Stores all routes so far.
  void end_block();

  std::int64_t next_key() const { return pack_key_ + static_cast<std::int64_t>(pack_.size()); }

 private:
  void end_pack();

  PackWriter packs_;
  Statement add_block_;
  std::int64_t block_key_;
  std::int64_t pack_key_;
  RoutePack pack_;
  IdSet<WorldId> on_paths_;
  IdSet<WorldId> ends_;
  PackedList<WorldId> list_;
};

}  // namespace starlane::store

#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "base/id_set.hpp"
#include "store/encoding/path_codec.hpp"
#include "trade/route_forest.hpp"

namespace starlane::store {

/// Encodes the paths of a block of routes. What a path shares with an earlier one of the block is
/// copied, not encoded again.
class BlockEncoder {
 public:
  explicit BlockEncoder(const Galaxy& galaxy);

  /// `block` is a part of the forest's routes. The worlds on their paths are added to `on_paths`.
  void encode(const trade::RouteForest& forest, std::span<const trade::ForestRoute> block,
              IdSet<WorldId>& on_paths);

  /// Of the last block.
  std::string_view path(std::size_t row) const { return text_of(paths_[row]); }

 private:
  struct Slice {
    std::uint32_t begin = 0;
    std::uint32_t size = 0;
  };

  /// Where the path to a hop was written, and for which block.
  struct Written {
    std::uint32_t block = 0;
    Slice text;
  };

  std::string_view text_of(Slice slice) const { return {&text_[slice.begin], slice.size}; }
  Slice add_path(const trade::RouteForest& forest, const trade::ForestRoute& route,
                 IdSet<WorldId>& on_paths);
  char* repeat(Slice text, char* out) const;

  Hexes hexes_;
  std::uint32_t block_ = 0;
  IdVector<trade::ForestHopId, Written> written_;
  std::vector<trade::ForestHopId> unwritten_;
  std::vector<char> text_;
  std::uint32_t text_size_ = 0;
  std::vector<Slice> paths_;
};

}  // namespace starlane::store

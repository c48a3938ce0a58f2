#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "base/id_set.hpp"
#include "store/encoding/packed_list.hpp"
#include "store/encoding/path_codec.hpp"
#include "trade/route_forest.hpp"

namespace starlane::store {

/// Encodes the paths of a block of routes, and lists the worlds on them. What a path shares with an
/// earlier one of the block is copied, not encoded again.
class BlockEncoder {
 public:
  explicit BlockEncoder(const Galaxy& galaxy);

  /// `block` is a part of the forest's routes.
  void encode(const trade::RouteForest& forest, std::span<const trade::ForestRoute> block);

  /// These tell of the last block.
  std::string_view path(std::size_t row) const { return text_of(paths_[row]); }
  /// The same with a NUL after it, which no path contains.
  const char* c_path(std::size_t row) const { return &text_[paths_[row].begin]; }
  const PackedList<WorldId>& worlds() const { return worlds_; }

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
  Slice add_path(const trade::RouteForest& forest, const trade::ForestRoute& route);
  char* repeat(Slice text, char* out) const;

  PathCodec codec_;
  std::uint32_t block_ = 0;
  IdVector<trade::ForestHopId, Written> written_;
  std::vector<trade::ForestHopId> unwritten_;
  std::vector<char> text_;
  std::uint32_t text_size_ = 0;
  std::vector<Slice> paths_;
  IdSet<WorldId> touched_;
  PackedList<WorldId> worlds_;
};

}  // namespace starlane::store

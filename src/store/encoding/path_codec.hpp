#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "store/records.hpp"

namespace starlane::store {

/// Turns paths into UTF-8 text of one character a jump, and back. The character stands for the
/// jump's change in x and y, and is one byte for jumps of up to four parsecs. The view `stops` in
/// migrations/ reads the same code.
class PathCodec {
 public:
  explicit PathCodec(Hexes hexes);

  static constexpr std::size_t most_bytes_a_jump = 4;

  /// Writes one jump at `out`, and returns where it ends.
  static char* encode(Hex from, Hex to, char* out);

  /// Appends the path's worlds, `origin` first. Returns false if it leaves the galaxy's worlds.
  bool decode(WorldId origin, std::string_view text, std::vector<WorldId>& stops) const;

  bool touches(WorldId origin, std::string_view text, WorldId world) const;

 private:
  /// The slot of `by_hex_` that holds the world at `hex`, or else an empty one.
  std::size_t slot_of(Hex hex) const;

  Hexes hexes_;
  /// An open-addressing table: a query looks up millions of stops, too many for binary search.
  std::vector<WorldId> by_hex_;
};

}  // namespace starlane::store

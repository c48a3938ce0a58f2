#include "formats/metadata/map_hexes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>

#include "formats/line_diagnostic.hpp"

namespace starlane::formats {

Hex map_hex(std::string_view text) {
  const auto hex = parse_hex_number(text);
  if (!hex) throw BadLine(fmt::format("cannot read the hex {}; write four digits", excerpt(text)));
  return to_hex({}, *hex);
}

int sector_offset(std::string_view text) {
  constexpr int furthest = 99;
  const auto offset = parse_integer(text);
  if (!offset || *offset < -furthest || *offset > furthest) {
    throw BadLine(fmt::format("cannot read the offset {}; write -1, 0 or 1", excerpt(text)));
  }
  return *offset;
}

std::vector<Hex> border_path(Words hexes) {
  if (hexes.empty()) throw BadLine("it has no hexes; list those along its edge");
  std::vector<Hex> path(hexes.size());
  std::ranges::transform(hexes, path.begin(), map_hex);
  return path;
}

Hex middle_of(const std::vector<Hex>& path) {
  assert(!path.empty());
  const auto [left, right] = std::ranges::minmax(path, {}, &Hex::x);
  const auto [top, bottom] = std::ranges::minmax(path, {}, &Hex::y);
  return {(left.x + right.x) / 2, (top.y + bottom.y) / 2};
}

}  // namespace starlane::formats

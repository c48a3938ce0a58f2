#include "render/content/hex_plane.hpp"

#include <iterator>

namespace starlane::render {

std::vector<Line> rings_around(const std::set<Hex>& area) {
  std::vector<Line> rings;
  const auto add = [&](const Outline::Ring& ring) {
    std::ranges::transform(ring, std::back_inserter(rings.emplace_back()), to_point);
  };
  for (const Outline& outline : outlines_of(area)) {
    add(outline.outer);
    std::ranges::for_each(outline.holes, add);
  }
  return rings;
}

Line hex_corners() {
  return {to_point({-2, 0}), to_point({-1, -1}), to_point({1, -1}),
          to_point({2, 0}),  to_point({1, 1}),   to_point({-1, 1})};
}

std::set<Hex> hexes_around(Hex centre, Parsecs radius) {
  std::set<Hex> area;
  for (const Hex hex : HexBlock{centre, centre}.grown(radius.value).hexes()) {
    if (distance(centre, hex) <= radius) area.insert(area.end(), hex);
  }
  return area;
}

}  // namespace starlane::render

#include <utility>

#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {

void shade_worlds(Sheet& sheet) {
  for (const ReachBand& band : sheet.map.shade_bands()) {
    Shape hexes{.fill = band.colour};
    for (const WorldId id : sheet.worlds) {
      const Hex hex = sheet.map.galaxy().worlds()[id].hex;
      if (band.hexes.contains(hex))
        hexes.rings.push_back(placed(hex_corners(), sheet.on_page(hex), sheet.scale));
    }
    sheet.scene.map.push_back(std::move(hexes));
  }
}

}  // namespace starlane::render

#include "render/content/mains.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "render/sheet/layers/layers.hpp"

namespace starlane::render {

void draw_mains(Sheet& sheet) {
  if (!sheet.map.subject().shows_mains) return;
  const Galaxy& galaxy = sheet.map.galaxy();
  const std::vector<MainBand> bands = main_bands_of(sheet.map.options());
  std::vector<Shape> shapes;
  shapes.reserve(bands.size());
  for (const MainBand& band : bands)
    shapes.push_back({.stroke = Stroke{band.colour, 0.62 * sheet.scale}});
  // Those beyond the view too, so that a main is seen to go on.
  const HexBlock around = sheet.view.block.grown(1);
  for (const WorldId id : galaxy.worlds().ids()) {
    const Hex hex = galaxy.worlds()[id].hex;
    if (!around.contains(hex) || sheet.map.main_size(id) == 0) continue;
    const auto above =
        std::ranges::upper_bound(bands, sheet.map.main_size(id), {}, &MainBand::least);
    for (const Hex next : later_neighbours(hex)) {
      if (!galaxy.world_at(next)) continue;
      shapes[above - bands.begin() - 1].lines.push_back({sheet.on_page(hex), sheet.on_page(next)});
    }
  }
  for (Shape& shape : shapes) sheet.scene.map.push_back(std::move(shape));
}

}  // namespace starlane::render

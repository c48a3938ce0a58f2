#pragma once

#include <optional>
#include <string>

#include "render/drawing/picture.hpp"
#include "render/sheets.hpp"

namespace starlane::render {

/// A part of the map with no margin or legend, at an exact place and scale, for others to draw
/// over.
struct Cutout {
  std::string title;
  Point corner;       ///< The top left one, in parsecs.
  double scale = 64;  ///< Pixels a parsec, which is the height of a hex. It decides the detail.
  int width = 1;      ///< In pixels, before it is turned.
  int height = 1;
  /// The hexes whose worlds it shows. If none, it is a tile, which joins others at any edge.
  std::optional<HexBlock> block{};
  std::optional<Parsecs> radius{};  ///< Only those this near to the middle of `block`.
  bool is_cut_out = false;          ///< It is transparent beyond that radius,
  bool has_rim = false;             ///< and has a line there.
  Layers layers{};
  double enlargement = 1;  ///< Of `scale`, with no change in the detail.
  int quarter_turns = 0;   ///< Clockwise, from 0 to 3.

  /// The pixel at the centre of a hex, before the picture is turned.
  Point centre_of(Hex hex) const {
    return (render::centre_of(hex) - corner) * (scale * enlargement);
  }
};

/// For a virtual tabletop: the smallest picture that holds all of the hexes, each `hex_pixels`
/// high.
Cutout tabletop_cutout(std::string title, const HexBlock& block, int hex_pixels);

Scene compose(const MapContent& map, const Cutout& cutout);

/// The bytes of its file. Throws `Error`.
std::string encode(const MapContent& map, const Cutout& cutout, PictureFormat format,
                   const Warn& warn, const SheetProgress& progress = {});

}  // namespace starlane::render

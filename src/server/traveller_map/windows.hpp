#pragma once

#include <cmath>

#include "render/content/hex_plane.hpp"

/// Which part of space each of Traveller Map's pictures shows. Clients draw over them, so ours have
/// the same size and put each hex on the same pixel.
namespace starlane::server::traveller_map {

/// In Traveller Map's world space, where `x` counts columns and `y` rows, and the hex x,y of an
/// even column has its centre at x - 0.5, y - 0.5. It has single precision there, which decides the
/// size of a picture wherever that is rounded down.
struct Window {
  double left = 0;
  double top = 0;
  float columns = 0;
  float rows = 0;

  Window grown(float across, float down) const {
    return {left - across, top - down, columns + (2 * across), rows + (2 * down)};
  }

  /// On our plane, in parsecs.
  render::Point corner() const { return {(left + 0.5) * render::column_pitch, top + 0.5}; }

  /// In whole pixels.
  render::Point size_at(double scale) const {
    return {std::floor(columns * scale * static_cast<float>(render::column_pitch)),
            std::floor(rows * scale)};
  }
};

/// It cuts through the outermost hexes.
inline Window window_on(const render::HexBlock& block) {
  return {block.first.x - 1.0, block.first.y - 1.0,
          static_cast<float>(block.last.x - block.first.x + 1),
          static_cast<float>(block.last.y - block.first.y + 1)};
}

/// Of a sector or a part of one. One `for_compositing` ends at the corners of its hexes.
inline Window poster_window(const render::HexBlock& block, bool for_compositing) {
  Window window = window_on(block);
  window.rows += 0.5F;
  return for_compositing ? window.grown(1.0F / 6, 0) : window.grown(0.25F, 0.1F);
}

inline Window jump_window(Hex centre, Parsecs radius) {
  Window window = window_on(render::HexBlock{centre, centre}.grown(radius.value));
  if (centre.x % 2 != 0) window.top += 0.5;
  return window.grown(0.35F, 0.15F);
}

/// `place` counts tiles of `pixels` from the origin.
inline render::Point tile_corner(render::Point place, render::Point pixels, double scale) {
  return Window{place.x * pixels.x / (scale * render::column_pitch), place.y * pixels.y / scale}
      .corner();
}

}  // namespace starlane::server::traveller_map

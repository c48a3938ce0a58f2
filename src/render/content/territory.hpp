#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "render/content/hex_plane.hpp"
#include "render/content/polity_colours.hpp"

namespace starlane::render {

/// What one polity holds of one sector. Lines are in parsecs.
struct Territory {
  std::string name;  ///< May be empty.
  Colour colour;
  std::set<Hex> hexes;
  std::optional<Hex> label_hex;  ///< Near where to write the name, if it is to be written.
  std::vector<Line> rings;       ///< Around the hexes, and around the holes among them.
  /// The border proper: not where the polity goes on into the next sector. It runs a little
  /// inside the rings, so that two polities that touch both show theirs.
  std::vector<Line> frontier;
};

/// From the sector's own borders or, if it has none, from its worlds' allegiances.
/// The largest comes first, so that an enclave is drawn on top.
std::vector<Territory> territories_of(const Sector& sector, const Subject& subject,
                                      const PolityColours& colours, const Theme& theme);

/// The colour from the metadata, toned to suit the paper, or the theme's.
Colour charted_colour(const ChartedRoute& route, const Theme& theme);
Colour label_colour(const MapLabel& label, const Theme& theme);

}  // namespace starlane::render

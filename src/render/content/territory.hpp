#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "galaxy/polity_names.hpp"
#include "render/content/hex_plane.hpp"
#include "render/content/polity_colours.hpp"

namespace starlane::render {

/// What one polity or one region holds of one sector. Lines are in parsecs.
struct Territory {
  std::string name;  ///< May be empty.
  Colour colour;
  std::set<Hex> hexes;
  std::optional<Hex> label_hex;  ///< Near where to write the name, if it is to be written.
  std::vector<Line> rings;       ///< Around the hexes, and around the holes among them.
  /// The border proper: not where the polity goes on into the next sector. It runs a little
  /// inside the rings, so that two polities that touch both show theirs.
  std::vector<Line> frontier;
  LineStyle style = LineStyle::solid;  ///< Of the frontier.
  LabelStyle label_style;
};

/// The colour from the metadata, or else that of the border's code, toned to suit the paper.
Colour polity_colour(const Border& border, const PolityColours& colours, const Theme& theme);

/// From the sector's borders, as the subject redraws them, or if it has none from its worlds'
/// allegiances. The largest comes first, so that an enclave is drawn on top.
std::vector<Territory> territories_of(const Sector& sector, const Subject& subject,
                                      const PolityColours& colours, const PolityLore& lore,
                                      const Theme& theme);

/// Nebulae and the like, which are filled with their colour at `region_opacity` and not outlined.
std::vector<Territory> regions_of(const Sector& sector, const Galaxy& galaxy,
                                  const PolityLore& lore, const Theme& theme);
inline constexpr double region_opacity = 0.16;

/// The multiple of the usual width at which a route is drawn; 0 if it is not. Authors' widths are
/// tamed, so that a route neither vanishes in print nor outweighs the trade.
double charted_width(const ChartedRoute& route);

/// The colour from the metadata, toned to suit the paper, or the theme's.
Colour charted_colour(const ChartedRoute& route, const Theme& theme);
Colour label_colour(const MapLabel& label, const Theme& theme);

}  // namespace starlane::render

#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "render/drawing/colour.hpp"

namespace starlane::render {

struct Theme {
  std::string name;  ///< "light", "dark" or "mono"
  Colour paper;
  Colour ink;
  Colour faint_ink;
  Colour grid;
  Colour water;
  Colour other_oceans;
  Colour capital;
  Colour amber_zone;
  Colour red_zone;
  Colour charted;
  Colour route;
  Colour gain;
  Colour loss;
  Colour scenario;
  Colour couriers;
  std::vector<Colour> volumes;   ///< From light trade to heavy. Never empty.
  std::vector<Colour> polities;  ///< For those with no colour of their own. Never empty.
  std::vector<Colour> reach;     ///< From near to far. Never empty.
  std::vector<Colour> shades;    ///< From the least of a figure to the most. Never empty.
  std::vector<Colour> mains;     ///< From short to long. Never empty.

  /// Then shapes must tell what colours do elsewhere, and large areas stay blank.
  bool is_monochrome() const { return name == "mono"; }
};

/// Upright, in points.
struct Paper {
  double width = 0;
  double height = 0;
};

/// How maps look. The members mirror the settings under `[map]`, in data/defaults/map.toml.
struct Options {
  Theme theme;
  Theme other_theme;  ///< The one that was not chosen, to which the atlas can switch.
  std::map<std::string, Colour> allegiance_colours;  ///< By the start of the code.
  std::string font;
  Paper paper;
  Paper poster_paper;
  int dpi = 0;
  int poster_dpi = 0;
  std::int64_t min_volume = 0;  ///< 0 picks one that suits the run.
  int atlas_partners = 0;
  int least_main = 0;
  int hex_pixels = 0;
  std::map<std::string, std::string> polity_names;  ///< `[polities]`
};

}  // namespace starlane::render

#pragma once

#include <string>
#include <vector>

#include "render/content/territory.hpp"

namespace starlane::render {

/// The name of a polity or a region, or an author's label, as the metadata wants it set.
struct AreaLabel {
  std::string text;
  std::vector<std::string> lines;  ///< `text`, broken. Never empty.
  Hex hex;
  Point at;         ///< In parsecs: the hex's centre, moved by the author's offset.
  double size = 1;  ///< As a multiple of the usual size.
  Colour colour;
};

/// `territory` has a `label_hex`.
AreaLabel area_label(const Territory& territory);
AreaLabel area_label(const MapLabel& label, const Theme& theme);

}  // namespace starlane::render

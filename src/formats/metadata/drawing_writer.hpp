#pragma once

#include <pugixml.hpp>
#include <utility>

#include "formats/metadata/stylesheet.hpp"
#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// Fills an empty element so that `DrawingReader` reads the same item from it, under the same
/// stylesheet. Hexes are as if the sector lay at 0,0.
class DrawingWriter {
 public:
  explicit DrawingWriter(Stylesheet stylesheet = {}) : stylesheet_(std::move(stylesheet)) {}

  void write(const ChartedRoute& route, pugi::xml_node element) const;
  void write(const Border& border, pugi::xml_node element) const;  ///< Or a region.
  static void write(const MapLabel& label, pugi::xml_node element);

  /// Gives an element that is filled the border's path and label position, and leaves all else.
  static void reshape(const Border& border, pugi::xml_node element);

  /// Takes from an element all that `write` may put there.
  static void clear(pugi::xml_node element);

 private:
  Stylesheet stylesheet_;
};

}  // namespace starlane::formats

#pragma once

#include <functional>
#include <map>
#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "formats/metadata/stylesheet.hpp"
#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// The class by which a stylesheet knows a route.
std::string_view style_class(const ChartedRoute& route);

/// Reads the routes, borders, regions and labels of one `<Sector>`, as if it lay at 0,0, and
/// applies its stylesheet. An item that cannot be placed throws `BadLine`. A faulty style does not
/// cost the item: it is ignored, and `warn` is told.
class DrawingReader {
 public:
  using Warn = std::function<void(pugi::xml_node, std::string)>;

  /// `allegiances` must outlive the reader.
  DrawingReader(pugi::xml_node sector, const std::map<std::string, std::string>& allegiances,
                Warn warn);

  ChartedRoute route(pugi::xml_node item) const;
  Border border(pugi::xml_node item) const;  ///< Or a region.
  MapLabel label(pugi::xml_node item) const;

  const Stylesheet& stylesheet() const { return stylesheet_; }

 private:
  /// The attribute as `read` understands it, or `otherwise` if it is missing or faulty.
  template <class T>
  T optional(pugi::xml_node item, std::string_view name, T (*read)(std::string_view),
             T otherwise) const;

  const std::map<std::string, std::string>& allegiances_;
  Warn warn_;
  Stylesheet stylesheet_;
};

}  // namespace starlane::formats

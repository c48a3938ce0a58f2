#pragma once

#include <array>
#include <string>

#include "render/map_content.hpp"

namespace starlane::render {

enum class Scope { sector, subsector, region, route };

/// Which part of the galaxy a sheet shows, and what it is called.
struct View {
  Scope scope = Scope::sector;
  HexBlock block;  ///< A route's sheet shows more around it, to fill the page.
  std::string title;
  std::string subtitle;
  std::array<std::string, 4> beyond;  ///< What lies coreward, trailing, rimward and spinward.
};

View sector_view(const MapContent& map, const Sector& sector);
View subsector_view(const MapContent& map, const Sector& sector, int index);
View region_view(const MapContent& map);

/// The subject must have a route.
View route_view(const MapContent& map);

}  // namespace starlane::render

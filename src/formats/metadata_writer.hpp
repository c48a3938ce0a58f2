#pragma once

#include <span>
#include <string>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

struct WeightedRoute {
  ChartedRoute route;
  double width = 1;  ///< Traveller Map draws its own routes at 1.
};

/// The sector as a Traveller Map metadata file (XML, UTF-8), with `more_routes` after its own.
std::string metadata_xml(const Sector& sector, std::span<const WeightedRoute> more_routes = {});

}  // namespace starlane::formats

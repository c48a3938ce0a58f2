#pragma once

#include <span>
#include <string>
#include <vector>

#include "render/map_content.hpp"

/// The atlas's data as JavaScript expressions, in the shapes that web/types.d.ts declares.
namespace starlane::render {

/// All that is drawn: `AtlasData`.
std::string atlas_data(const MapContent& map);

struct WorldRoutes {
  WorldId world;
  std::vector<const trade::Route*> routes;  ///< The richest first.
};

/// What a click shows of one sector's worlds: `DetailsByWorld`. `batch` holds the routes' paths.
std::string details_data(const MapContent& map, std::span<const WorldRoutes> worlds,
                         const trade::RouteBatch& batch);

}  // namespace starlane::render

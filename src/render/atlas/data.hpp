#pragma once

#include <span>
#include <string>
#include <vector>

#include "render/map_content.hpp"

/// The atlas's data as JSON, in the shapes that web/types.d.ts declares.
namespace starlane::render {

/// An expression for the value of `json`. Browsers parse that faster than a literal.
std::string as_script(const std::string& json);

/// All that is drawn: `AtlasData`.
std::string atlas_json(const MapContent& map);

/// Its `couriers` alone.
std::string atlas_couriers_json(const Galaxy& galaxy, const Couriers& couriers);

/// `TintedHexes[]`.
std::string atlas_bands_json(std::span<const ReachBand> bands);

/// What turns the atlas of the subject's baseline, which it must have, into the comparison.
std::string atlas_delta_json(const MapContent& map);

struct WorldRoutes {
  WorldId world;
  std::vector<const trade::Route*> routes;  ///< The richest first.
};

/// What a click shows of one sector's worlds: `DetailsByWorld`. `batch` holds the routes' paths.
std::string details_json(const MapContent& map, std::span<const WorldRoutes> worlds,
                         const trade::RouteBatch& batch);

}  // namespace starlane::render

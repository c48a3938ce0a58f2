#pragma once

#include "campaign/journeys/travel_galaxy.hpp"
#include "report/document/json.hpp"

namespace starlane::server::traveller_map {

/// One of the `Worlds` of /api/jumpworlds.
report::JsonObject world_json(const campaign::TravelGalaxy& travel, const World& world);

}  // namespace starlane::server::traveller_map

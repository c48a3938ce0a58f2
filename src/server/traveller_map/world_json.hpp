#pragma once

#include "campaign/journeys/theatre.hpp"
#include "report/document/json.hpp"

namespace starlane::server::traveller_map {

/// One of the `Worlds` of /api/jumpworlds.
report::JsonObject world_json(const campaign::Theatre& theatre, const World& world);

}  // namespace starlane::server::traveller_map

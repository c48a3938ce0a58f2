#pragma once

#include <string_view>
#include <vector>

#include "report/document/json.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"
#include "settings/document.hpp"
#include "trading/rules/ships.hpp"

namespace starlane::report {

/// A row for each, with what a month costs. `settings` tell where each comes from.
void write_ships(const Output& output, const std::vector<trading::ShipDesign>& ships,
                 const settings::Document& settings);

/// Likewise, under the key `ships`.
void add_ships(JsonObject& object, const std::vector<trading::ShipDesign>& ships,
               const settings::Document& settings);

Schema ships_schema();

}  // namespace starlane::report

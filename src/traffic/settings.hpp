#pragma once

#include <optional>

#include "settings/document.hpp"
#include "traffic/rules.hpp"
#include "traffic/week/ship_names.hpp"

namespace starlane::traffic {

Rules read_rules(const settings::Document& document);
ShipNames read_ship_names(const settings::Document& document);

/// `journey.max_danger`; none if it allows every world.
std::optional<int> read_max_danger(const settings::Document& document);

}  // namespace starlane::traffic

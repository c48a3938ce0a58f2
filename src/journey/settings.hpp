#pragma once

#include <string_view>

#include "settings/document.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::journey {

Options read_options(const settings::Document& document);

/// Whether ships may stop at anomalies.
bool read_anomalies(const settings::Document& document);

/// Whether they keep away from the worlds that are closed to trade.
bool read_avoid_closed(const settings::Document& document);

/// Whether they keep off the links that a scenario has cut.
bool read_avoid_cuts(const settings::Document& document);

/// As `ship.fuels` has it.
std::string_view name_of(Fuel fuel);

/// The value of `search.prepare` that stands for `preparation`.
std::string_view name_of(Preparation preparation);

}  // namespace starlane::journey

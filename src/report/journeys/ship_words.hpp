#pragma once

#include <string>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::report {

/// "Jump-2, with a tank of 4 parsecs. Fuel: refined, unrefined."
std::string ship_in_words(const journey::Options& options);

/// "No red zones; not at Efate." Without any, "None."
std::string limits_in_words(const Galaxy& galaxy, const journey::Limits& limits);

/// What the ship takes on there, as "40 t, gas giant"; empty if nothing.
std::string refuelling_in_words(const journey::Ship& ship, const journey::Stop& stop);

}  // namespace starlane::report

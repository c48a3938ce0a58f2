#pragma once

#include "starlane/journey/options.hpp"

namespace starlane::settings {

/// The ship, the prices and the search as the program ships them.
journey::Options default_journey_options();

}  // namespace starlane::settings

#pragma once

#include <vector>

#include "journey/searching/one_to_many.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::journey {

/// What `reach` gives. `search` is one of `places`.
std::vector<Reached> find_reach(const Places& places, OneToMany& search, Hex origin,
                                int most_jumps);

/// As `reach`, for a caller that may cancel it.
std::vector<Reached> find_reach(const Galaxy& galaxy, const Options& options, Hex origin,
                                int most_jumps, Cancellation cancellation);

}  // namespace starlane::journey

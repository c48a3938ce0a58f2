#pragma once

#include <vector>

#include "journey/searching/one_to_many.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::journey {

/// What `reach` gives. `search` is one of `places`.
std::vector<Reached> find_reach(const Places& places, OneToMany& search, Hex origin,
                                int most_jumps);

}  // namespace starlane::journey

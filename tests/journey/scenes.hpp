#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::testing {

/// A patch of a generated galaxy, moved so that it lies across the corner of four sectors.
Galaxy patch_of_galaxy(std::uint64_t seed, int size, int density_percent);

/// Each limit is on with a chance of one in four.
journey::Limits random_limits(const Galaxy& galaxy, Random& random);

search::Options random_search_options(Random& random);

std::vector<WorldId> random_waypoints(const Galaxy& galaxy, Random& random, int count);

/// Worlds down the first column of one sector, by row. Their ids are in that order.
Galaxy galaxy_in_a_line(const std::vector<std::pair<int, World>>& rows);

}  // namespace starlane::testing

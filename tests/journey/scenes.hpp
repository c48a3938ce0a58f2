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

/// The same galaxy with many worlds in red and amber zones.
Galaxy with_many_zones(const Galaxy& galaxy, Random& random);

/// Each limit is on by chance.
journey::Limits random_limits(const Galaxy& galaxy, Random& random);

search::Options random_search_options(Random& random);

std::vector<WorldId> random_waypoints(const Galaxy& galaxy, Random& random, int count);

/// One in six is a hex near a world, and so is often empty. The others are worlds.
std::vector<Hex> random_hexes(const Galaxy& galaxy, Random& random, int count);

/// Worlds down the first column of one sector, by row. Their ids are in that order.
Galaxy galaxy_in_a_line(const std::vector<std::pair<int, World>>& rows);

}  // namespace starlane::testing

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "store/keys.hpp"
#include "store/sql.hpp"

namespace starlane::store {

/// How much of a stored galaxy to read.
enum class Detail {
  names,  ///< Enough to name and find things: no profiles, drawings or anomalies. Much faster.
  full,
};

/// The stored galaxy that equals `galaxy`, if any.
std::optional<GalaxyId> find_galaxy(Connection& connection, const Galaxy& galaxy);

/// Stores `galaxy` unless an equal one is there.
GalaxyId write_galaxy(Connection& connection, const Galaxy& galaxy);

Galaxy read_galaxy(Connection& connection, GalaxyId id, Detail detail);

/// For a list of runs, which should not read whole galaxies.
std::vector<std::string> read_sector_names(Connection& connection, GalaxyId id);
std::string read_world_name(Connection& connection, GalaxyId id, WorldId world);

}  // namespace starlane::store

#pragma once

#include <string>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "store/sqlite/sql.hpp"
#include "store/tables/keys.hpp"

namespace starlane::store {

/// Whether the two are the same in all that the database keeps of both: see abridged_galaxy.hpp.
/// Their worlds then have the same ids, and their runs the same results. The first also overlooks
/// `Sector::filed_allegiances`, which runs of earlier releases lack.
bool is_stored_galaxy(Connection& connection, GalaxyId id, const Galaxy& galaxy);
bool are_same_galaxy(Connection& connection, GalaxyId one, GalaxyId other);

/// Stores `galaxy` unless an equal one is there.
GalaxyId write_galaxy(Connection& connection, const Galaxy& galaxy);

Galaxy read_galaxy(Connection& connection, GalaxyId id);
Gazetteer read_gazetteer(Connection& connection, GalaxyId id);

/// Whether its rows are all as they were written.
bool matches_fingerprint(Connection& connection, GalaxyId id);

/// For a list of runs, which should not read whole galaxies.
std::vector<std::string> read_sector_names(Connection& connection, GalaxyId id);
std::string read_world_name(Connection& connection, GalaxyId id, WorldId world);

}  // namespace starlane::store

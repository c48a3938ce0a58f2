#pragma once

#include <optional>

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

}  // namespace starlane::store

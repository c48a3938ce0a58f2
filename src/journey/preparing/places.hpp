#pragma once

#include <algorithm>
#include <cstddef>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "hex/hex_index.hpp"
#include "journey/rules/services.hpp"
#include "search/graph/ranked_cost.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::journey {

/// A place is a hex where the ship may stop on its way: a world within the limits, or in deep space
/// an empty hex.
using PlaceId = search::NodeId;

/// An end of a leg. The limits do not apply to it, so it need not be a place.
struct Waypoint {
  Site site;
  PlaceId place;  ///< None if it is no place.
};

/// The least that a jump costs under an objective.
struct JumpCost {
  Cost per_jump;
  Cost per_parsec;

  Cost operator()(Parsecs parsecs) const { return per_jump + (per_parsec * parsecs.value); }
};

/// The galaxy as one ship sees it.
struct Places {
  /// `galaxy` must outlive this. Throws `Error` if the options do not fit together.
  Places(const Galaxy& its_galaxy, Options its_options);

  std::size_t size() const { return hexes.size(); }
  Site site(PlaceId place) const { return {hexes[place], worlds[place], services[place]}; }

  /// Throws `Error` if the hex lies in no sector.
  Waypoint waypoint_at(Hex hex) const;

  /// Without those that repeat the one before. Throws `Error` if there are none.
  std::vector<Waypoint> waypoints_at(std::span<const Hex> calls) const;

  /// One unit of the first objective outweighs all that a journey can add up of the second.
  JumpCost jump_cost_under(Objective objective) const;

  /// How many states a search may hold: what the options allow, and 32 bits can number.
  std::size_t most_states() const;

  /// Whether the limits forbid the jump between two hexes, in either direction.
  bool bars_jump(Hex one, Hex other) const {
    return !cuts.empty() && cuts.contains(std::minmax(one, other));
  }

  /// Whether the cost or the range of a jump depends on fuel.
  bool fuel_matters() const {
    return has_tank(options.ship) || options.objective == Objective::credits;
  }

  const Galaxy& galaxy;
  Options options;
  Parsecs range;  ///< The longest jump that drive and tank allow.
  /// The worlds come first, in world order.
  IdVector<PlaceId, Hex> hexes;
  IdVector<PlaceId, WorldId> worlds;
  IdVector<PlaceId, Services> services;
  search::Penalties penalties;  ///< For a stop in a red or amber zone.
  JumpCost jump_cost;           ///< Under the objective of `options`.
  HexIndex<PlaceId> index;
  std::set<std::pair<Hex, Hex>> cuts;  ///< The lesser first.
};

}  // namespace starlane::journey

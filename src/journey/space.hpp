#pragma once

#include "journey/jump_grid.hpp"
#include "journey/services.hpp"
#include "search/heuristics/heuristics.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::journey {

/// A world, under the number of its `WorldId`, or an empty hex.
using PlaceId = search::NodeId;

inline PlaceId place_of(WorldId world) { return PlaceId{world.value}; }

/// The least that a jump costs under the objective.
struct Tariff {
  Cost per_jump;
  Cost per_parsec;

  Cost operator()(Parsecs parsecs) const { return per_jump + (per_parsec * parsecs.value); }
};

/// The galaxy as one ship sees it.
struct Space {
  /// `galaxy` must outlive the space. Throws `Error` if the options do not fit together.
  Space(const Galaxy& its_galaxy, Options its_options);

  std::size_t size() const { return hexes.size(); }
  bool permits(PlaceId place) const { return access[place] == Access::permitted; }

  /// Null for an empty hex.
  const World* world_at(PlaceId place) const {
    return place.value < galaxy.worlds().size() ? &galaxy.worlds()[WorldId{place.value}] : nullptr;
  }

  /// Whether the cost or the range of a jump depends on fuel.
  bool fuel_matters() const {
    return has_tank(options.ship) || options.objective == Objective::credits;
  }

  enum class Access : std::uint8_t { barred, permitted };

  const Galaxy& galaxy;
  Options options;
  Parsecs range;  ///< The longest jump that drive and tank allow.
  IdVector<PlaceId, Hex> hexes;
  IdVector<PlaceId, Access> access;
  IdVector<PlaceId, Services> services;
  Tariff tariff;
  search::Embedding embedding;
  JumpGrid grid;
};

}  // namespace starlane::journey

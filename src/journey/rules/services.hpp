#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/journey.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::journey {

/// What a hex offers one ship, in credits.
struct Services {
  FuelSource fuel = FuelSource::none;  ///< The cheapest that the ship can use.
  std::int64_t fuel_price = 0;         ///< A parsec; where there is none, to have it shipped in.
  std::int64_t berth = 0;
};

/// `world` is null in an empty hex.
Services services_at(const World* world, const Options& options);

/// A hex with all that a ship finds there.
struct Site {
  Hex hex;
  WorldId world;  ///< None in an empty hex.
  Services services;
};

// These throw `Error` for a world that is not in the galaxy.
Site site_of(const Galaxy& galaxy, const Options& options, WorldId world);
std::vector<Hex> hexes_of(const Galaxy& galaxy, std::span<const WorldId> worlds);

inline bool has_tank(const Ship& ship) { return ship.tank > Parsecs{0}; }

inline double in_weeks(int days) { return days / 7.0; }

inline int days_for(const Ship& ship, int jumps) {
  return jumps == 0 ? 0 : (jumps * ship.days_per_jump) + ((jumps - 1) * ship.days_per_stop);
}

/// Whether the ship can take on fuel. A tank that starts empty can always be filled at the origin.
inline bool can_refuel(const Ship& ship, const Services& services, bool at_origin) {
  return services.fuel != FuelSource::none || !has_tank(ship) ||
         (at_origin && ship.fuel_aboard == Parsecs{0});
}

}  // namespace starlane::journey

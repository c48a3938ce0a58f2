#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "starlane/hex/hex.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::journey {

enum class FuelSource { none, refined, unrefined, gas_giant, water };

struct Stop {
  Hex hex;
  WorldId world;    ///< Not valid in an empty hex.
  Parsecs parsecs;  ///< Of the jump that arrives here.
  /// The cheapest that the ship can use. Fuel taken on where there is none was shipped in.
  FuelSource fuel = FuelSource::none;
  Parsecs refuel;            ///< Taken on here.
  Parsecs fuel_aboard;       ///< On leaving.
  std::int64_t credits = 0;  ///< For the jump that arrives here, the berth and the fuel.
};

enum class Status {
  found,
  partial,  ///< The budget ran out. The stops lead to the most promising place so far.
  no_route,
};

/// How a journey was searched for.
struct Statistics {
  search::Counters counters;
  Preparation prepared = Preparation::none;  ///< The technique that was really used.
  bool dead_ends = false;                    ///< Whether dead ends were skipped.
  std::string fallback;  ///< Why it was plain A* despite the options; else empty.
};

struct Journey {
  Status status = Status::no_route;
  bool optimal = false;     ///< False if it is partial, or was found with a weight above 1.
  std::vector<Stop> stops;  ///< The origin is the first.
  int jumps = 0;
  Parsecs parsecs;
  int days = 0;
  std::int64_t credits = 0;
  Statistics search;
};

/// A world within reach, with the figures of the best journey to it by jumps.
struct Reached {
  WorldId world;
  int jumps = 0;
  Parsecs parsecs;
  FuelSource fuel = FuelSource::none;  ///< The cheapest there that the ship can use.
  friend bool operator==(const Reached&, const Reached&) = default;
};

/// What the objective makes least: the jumps, the parsecs or the credits.
inline std::int64_t cost_under(Objective objective, const Journey& journey) {
  if (objective == Objective::credits) return journey.credits;
  return objective == Objective::jumps ? journey.jumps : journey.parsecs.value;
}

}  // namespace starlane::journey

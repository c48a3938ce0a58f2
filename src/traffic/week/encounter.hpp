#pragma once

#include <cstdint>

#include "traffic/figures/danger.hpp"

namespace starlane::traffic {

enum class Encountered { pirate, patrol, ship, nothing };

/// The chances in 100 of what a ship meets at a world. They take the rolls from 1 up, in this
/// order.
struct EncounterOdds {
  static constexpr int sides = 100;

  int pirate = 0;
  int patrol = 0;
  int ship = 0;

  int nothing() const { return sides - pirate - patrol - ship; }
  Encountered result_of(int roll) const;
};

/// For a week in which so many ships arrive. Chances that would pass 100 together are cut short.
EncounterOdds encounter_odds(const Danger& danger, std::int64_t arrivals,
                             const Rules::Encounters& rules);

}  // namespace starlane::traffic

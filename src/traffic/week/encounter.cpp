#include "traffic/week/encounter.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::traffic {

Encountered EncounterOdds::result_of(int roll) const {
  assert(roll >= 1 && roll <= sides);
  if (roll <= pirate) return Encountered::pirate;
  if (roll <= pirate + patrol) return Encountered::patrol;
  return roll <= pirate + patrol + ship ? Encountered::ship : Encountered::nothing;
}

EncounterOdds encounter_odds(const Danger& danger, std::int64_t arrivals,
                             const Rules::Encounters& rules) {
  const int guard = std::clamp(danger.guard, 0, static_cast<int>(rules.patrol_percent.size()) - 1);
  const int steps = steps_reached(rules.ship_steps, arrivals);
  EncounterOdds odds{.pirate = danger.pirate_percent};
  odds.patrol = std::min(rules.patrol_percent[guard], odds.nothing());
  odds.ship = steps == 0 ? 0 : std::min(rules.ship_percent[steps - 1], odds.nothing());
  return odds;
}

}  // namespace starlane::traffic

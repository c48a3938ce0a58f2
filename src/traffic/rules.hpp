#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "starlane/base/units.hpp"
#include "traffic/ship_class.hpp"

namespace starlane::traffic {

inline constexpr int greatest_danger = 5;

/// The members mirror the settings under `[traffic]`, in data/defaults/traffic.toml.
struct Rules {
  /// The part of a link's tons or passengers a year that one class carries.
  struct Bracket {
    std::int64_t above = 0;
    std::int64_t up_to = std::numeric_limits<std::int64_t>::max();
    std::int64_t load = 1;  ///< Of one ship.
  };

  int days_per_jump = 0;
  int courier_sailings = 0;
  ByClass<Bracket> brackets;  ///< Of the merchant classes.

  struct Strays {
    Parsecs range;
    std::map<char, int> calls;
  } strays;

  struct Danger {
    std::vector<ShipClass> prey;
    std::vector<std::int64_t> lure_steps;
    std::vector<int> pirate_percent;  ///< For each danger.
  } danger;

  struct Guard {
    std::string naval_bases;
    int naval_base = 0;
    int allied_base = 0;
    Parsecs range;
    std::vector<std::int64_t> naval_budgets;
    int naval_budget = 0;
    std::string good_starports;
    int good_starport = 0;
    int unaligned = 0;
    std::string troubled_zones;
    int troubled_zone = 0;
    std::string pirate_bases;
    int pirate_base = 0;
  } guard;

  struct Encounters {
    std::vector<int> patrol_percent;  ///< Never empty.
    std::vector<std::int64_t> ship_steps;
    std::vector<int> ship_percent;  ///< For each step.
  } encounters;
};

/// How many of the ascending `steps` a figure reaches.
inline int steps_reached(const std::vector<std::int64_t>& steps, auto figure) {
  int reached = 0;
  for (const std::int64_t step : steps)
    reached += figure >= static_cast<decltype(figure)>(step) ? 1 : 0;
  return reached;
}

}  // namespace starlane::traffic

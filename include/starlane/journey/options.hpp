#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "starlane/galaxy/world.hpp"
#include "starlane/hex/subsector.hpp"
#include "starlane/search/options.hpp"

namespace starlane::journey {

inline constexpr Parsecs longest_jump{12};
inline constexpr Parsecs largest_tank{36};

/// Of equally good journeys, the best has the fewest red stops, then the fewest amber ones.
enum class Objective {
  jumps,    ///< Then the fewest parsecs.
  parsecs,  ///< Then the fewest jumps.
  credits,
};

enum class Fuel { refined, unrefined, wilderness };

struct Ship {
  Parsecs jump;
  Parsecs tank;  ///< With 0, fuel never limits the route.
  Parsecs fuel_aboard;
  std::vector<Fuel> fuels;
  int tons_per_parsec = 0;
  std::int64_t running_cost = 0;  ///< Credits a jump; at least 1.
  int days_per_jump = 0;
  int days_per_stop = 0;
};

struct Ports {
  std::string refined_fuel;  ///< The starports that sell it.
  std::string unrefined_fuel;
  std::map<Fuel, std::int64_t> fuel_prices;  ///< Credits a ton.
  std::map<char, std::int64_t> berthing;     ///< Credits a call, by starport.
};

/// A hex, and all that lie at most `radius` from it.
struct Vicinity {
  Hex centre;
  Parsecs radius;
  friend bool operator==(Vicinity, Vicinity) = default;
};

/// What the stops between the waypoints must be like.
struct Limits {
  bool avoid_red = false;
  bool avoid_amber = false;
  bool wilderness = false;
  char least_starport = 'X';
  std::vector<std::string> only_allegiances;
  std::vector<std::string> never_allegiances;
  std::vector<WorldId> avoid;

  // These areas are barred with their empty hexes. A ship may still jump across them.
  std::vector<SectorPosition> avoid_sectors;
  std::vector<SubsectorPosition> avoid_subsectors;
  std::vector<Vicinity> avoid_vicinities;

  // These add to the two lists of allegiances, but a code here stands only for itself.
  std::vector<std::string> only_exact_allegiances;
  std::vector<std::string> never_exact_allegiances;

  /// As `avoid`, for the worlds that are closed to trade.
  std::vector<WorldId> closed;

  /// As `avoid`, for the worlds whose danger from pirates is above `max_danger`. The caller rates
  /// them; that figure only serves to name the limit.
  std::vector<WorldId> too_dangerous;
  std::optional<int> max_danger;

  /// The ship makes no jump between these two. Unlike all the above, this holds at the waypoints
  /// too.
  std::vector<std::pair<Hex, Hex>> cuts;

  friend bool operator==(const Limits&, const Limits&) = default;
};

enum class Preparation { none, max_heuristic, transit };

/// How much a search may give up for speed.
struct Weights {
  double weight = 1;                      ///< A journey costs at most this many times the least.
  std::map<std::string, double> sectors;  ///< Lower weights for some sectors, by name.
};

/// Start from `default_journey_options()` in <starlane/settings/journey.hpp>. The members mirror
/// the settings, which `starlane config` explains.
struct Options {
  Objective objective = Objective::jumps;
  Ship ship;
  Ports ports;
  Limits limits;
  bool deep_space = false;  ///< Needs a tank.

  search::Options search;
  Preparation prepare = Preparation::none;
  int region_size = 0;
  Weights weights;
  std::int64_t budget = 0;  ///< Places to settle before a search pauses; 0 for no end.
  int threads = 0;          ///< For preparing; 0 means one a core.
  /// The cap on a search's states: legs × places × (tank + 1). Each takes about 30 bytes.
  std::int64_t most_states = 100'000'000;
};

}  // namespace starlane::journey

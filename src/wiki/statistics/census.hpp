#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/queries/figures.hpp"
#include "starlane/galaxy/world.hpp"
#include "wiki/statistics/world_line.hpp"

namespace starlane::wiki {

/// What is worked out once for each world. It refers to the galaxy.
struct WorldFacts {
  const World* line = nullptr;
  Profile profile;
  campaign::WorldFigures figures;
  Stars stars;
  std::vector<std::string> trade_codes;
  std::vector<std::string> bases;  ///< In words.
  std::vector<std::string_view> natives;
  std::vector<SophontShare> sophonts;
  std::int64_t cargo_cost = 0;
  bool has_colonial_army = false;
};

using AllWorldFacts = IdVector<WorldId, WorldFacts>;

/// The worlds that have something in common.
struct Tally {
  std::int64_t worlds = 0;
  double population = 0;
};

/// By what they have in common.
using Tallies = std::map<std::string, Tally, std::less<>>;

struct Homeworld {
  std::string_view sophonts;
  WorldId world;
};

/// The sums, counts and notable worlds of some worlds.
struct Census {
  campaign::FigureSums sums;
  double own_trade = 0;
  double port_trade = 0;           ///< Own and through trade, summed over the ports.
  double colonial_battalions = 0;  ///< All that the worlds with a colonial army have.

  std::int64_t inhabited = 0;
  std::int64_t stars = 0;
  std::array<std::int64_t, 4> systems_by_stars{};  ///< With one, two, three, and more.
  std::int64_t planets = 0;                        ///< As far as the lines count them.
  std::int64_t with_gas_giants = 0;
  Tallies starports;
  Tallies trade_codes;
  Tallies bases;
  Tallies sophonts;  ///< With their own share of each population.

  /// These two are of the inhabited worlds.
  double mean_tech_level = 0;
  int highest_tech_level = 0;
  std::vector<WorldId> most_advanced;  ///< All at that level, the most populous first.
  /// The first few; none that has nothing of what they rank by.
  std::vector<WorldId> most_populous;
  std::vector<WorldId> richest;
  std::vector<WorldId> busiest;

  std::vector<WorldId> capitals;
  std::vector<WorldId> sector_capitals;
  std::vector<WorldId> subsector_capitals;
  std::vector<Homeworld> homeworlds;
};

Census census_of(std::span<const WorldId> worlds, const AllWorldFacts& facts);

}  // namespace starlane::wiki

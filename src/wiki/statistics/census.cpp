#include "wiki/statistics/census.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>

#include "trade/economy.hpp"

namespace starlane::wiki {
namespace {

constexpr std::size_t worlds_in_a_ranking = 3;

double population_of(const WorldFacts& world) { return world.figures.wealth.population; }

void count_under(Tallies& tallies, std::string_view key, double population) {
  auto tally = tallies.find(key);
  if (tally == tallies.end()) tally = tallies.emplace(key, Tally{}).first;
  ++tally->second.worlds;
  tally->second.population += population;
}

/// Of equals, the first in world order.
std::vector<WorldId> leaders(std::span<const WorldId> worlds, const AllWorldFacts& facts,
                             double (*measure)(const WorldFacts&)) {
  std::vector<WorldId> best;
  const auto measure_of = [&](WorldId world) { return measure(facts[world]); };
  for (const WorldId world : worlds) {
    if (measure_of(world) <= 0) continue;
    best.insert(std::ranges::upper_bound(best, measure_of(world), std::greater{}, measure_of),
                world);
    if (best.size() > worlds_in_a_ranking) best.pop_back();
  }
  return best;
}

void add_figures(Census& census, const WorldFacts& world) {
  const campaign::WorldFigures& figures = world.figures;
  census.sums.add(figures);
  census.own_trade += figures.booked.credits.exact();
  census.port_trade += trade::handled_exactly(figures.trade).credits.exact();
  if (world.has_colonial_army) census.colonial_battalions += figures.assets.battalions;
}

void add_system(Census& census, const WorldFacts& world) {
  const auto stars = static_cast<std::size_t>(world.stars.count);
  census.stars += world.stars.count;
  if (stars > 0) ++census.systems_by_stars[std::min(stars, census.systems_by_stars.size()) - 1];
  census.planets += world.line->extensions.worlds.value_or(0);
  if (has_gas_giant(*world.line)) ++census.with_gas_giants;
}

void add_society(Census& census, const WorldFacts& world) {
  const WorldId id = world.figures.id;
  const double population = population_of(world);
  count_under(census.starports, std::string_view(world.line->uwp).substr(0, 1), population);
  for (const std::string& base : world.bases) count_under(census.bases, base, population);
  for (const std::string& code : world.trade_codes) {
    count_under(census.trade_codes, code, population);
    if (code == "Cx") census.capitals.push_back(id);
    if (code == "Cs") census.sector_capitals.push_back(id);
    if (code == "Cp") census.subsector_capitals.push_back(id);
  }
  for (const std::string_view natives : world.natives) census.homeworlds.push_back({natives, id});
  for (const auto& [code, percent] : world.sophonts)
    count_under(census.sophonts, code, std::floor(population * percent / 100));
}

void add_technology(Census& census, std::span<const WorldId> worlds, const AllWorldFacts& facts) {
  double levels = 0;
  for (const WorldId id : worlds) {
    if (population_of(facts[id]) == 0) continue;
    const int level = facts[id].profile.tech_level;
    ++census.inhabited;
    levels += level;
    if (level > census.highest_tech_level) census.most_advanced.clear();
    census.highest_tech_level = std::max(census.highest_tech_level, level);
    if (level == census.highest_tech_level) census.most_advanced.push_back(id);
  }
  if (census.inhabited > 0) census.mean_tech_level = levels / static_cast<double>(census.inhabited);
  std::ranges::stable_sort(census.most_advanced, std::greater{},
                           [&](WorldId id) { return population_of(facts[id]); });
}

}  // namespace

Census census_of(std::span<const WorldId> worlds, const AllWorldFacts& facts) {
  Census census;
  for (const WorldId id : worlds) {
    add_figures(census, facts[id]);
    add_system(census, facts[id]);
    add_society(census, facts[id]);
  }
  add_technology(census, worlds, facts);
  census.most_populous = leaders(worlds, facts, population_of);
  census.richest = leaders(
      worlds, facts, [](const WorldFacts& world) { return world.figures.wealth.gross_product; });
  census.busiest = leaders(worlds, facts, [](const WorldFacts& world) {
    return static_cast<double>(trade::port_trade(world.figures.trade));
  });
  return census;
}

}  // namespace starlane::wiki

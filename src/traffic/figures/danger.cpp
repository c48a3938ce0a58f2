#include "traffic/figures/danger.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "trade/figures/assets.hpp"

namespace starlane::traffic {
namespace {

bool has_base(const World& world, const std::string& letters) {
  return world.bases.find_first_of(letters) != std::string::npos;
}

HexIndex<WorldId> index_of_bases(const Galaxy& galaxy, const Rules::Guard& guard) {
  const std::string letters = guard.naval_bases + guard.pirate_bases;
  std::vector<WorldId> worlds;
  for (const WorldId id : galaxy.worlds().ids()) {
    if (has_base(galaxy.worlds()[id], letters)) worlds.push_back(id);
  }
  return {worlds, [&](WorldId id) { return galaxy.worlds()[id].hex; }};
}

}  // namespace

DangerRater::DangerRater(const Galaxy& galaxy, const Rules& rules, const trade::Rules& trade_rules,
                         trade::FigureRules figure_rules)
    : galaxy_(galaxy),
      rules_(rules),
      figure_rules_(std::move(figure_rules)),
      blocs_(trade::blocs_of(galaxy, trade_rules)),
      bases_(index_of_bases(galaxy, rules.guard)) {}

Danger DangerRater::danger_at(WorldId world, const ShipCounts& calls) const {
  Danger danger{.factors = guard_factors(world)};
  for (const ShipClass ships : rules_.danger.prey) danger.prey += calls[ships];
  danger.lure = steps_reached(rules_.danger.lure_steps, danger.prey);
  for (const GuardFactor& factor : danger.factors) danger.guard += factor.points;
  if (danger.lure > 0) danger.level = std::clamp(danger.lure - danger.guard, 0, greatest_danger);
  danger.pirate_percent = rules_.danger.pirate_percent.at(danger.level);
  return danger;
}

std::vector<GuardFactor> DangerRater::guard_factors(WorldId id) const {
  using Kind = GuardFactor::Kind;
  const Rules::Guard& guard = rules_.guard;
  const auto& worlds = galaxy_.worlds();
  const World& world = worlds[id];

  std::vector<WorldId> nearby;
  bases_.find_within(world.hex, guard.range, nearby);
  std::ranges::sort(nearby, {}, [&](WorldId other) {
    return std::pair(distance(world.hex, worlds[other].hex), other);
  });
  const auto ally = std::ranges::find_if(nearby, [&](WorldId other) {
    return blocs_[id].valid() && blocs_[other] == blocs_[id] &&
           has_base(worlds[other], guard.naval_bases);
  });
  const auto pirates = std::ranges::find_if(
      nearby, [&](WorldId other) { return has_base(worlds[other], guard.pirate_bases); });
  const int budgets =
      steps_reached(guard.naval_budgets, trade::naval_budget_of(world, figure_rules_));

  std::vector<GuardFactor> factors;
  if (has_base(world, guard.naval_bases)) {
    factors.push_back({Kind::naval_base, guard.naval_base, id});
  } else if (ally != nearby.end()) {
    factors.push_back({Kind::allied_base, guard.allied_base, *ally});
  }
  if (budgets > 0) {
    factors.push_back({.kind = Kind::naval_budget,
                       .points = budgets * guard.naval_budget,
                       .budget = guard.naval_budgets[budgets - 1]});
  }
  if (guard.good_starports.find(profile_of(world).starport) != std::string::npos)
    factors.push_back({Kind::good_starport, guard.good_starport});
  if (!blocs_[id].valid()) factors.push_back({Kind::unaligned, guard.unaligned});
  if (guard.troubled_zones.find(world.zone) != std::string::npos)
    factors.push_back({Kind::troubled_zone, guard.troubled_zone});
  if (pirates != nearby.end()) factors.push_back({Kind::pirate_base, guard.pirate_base, *pirates});
  std::erase_if(factors, [](const GuardFactor& factor) { return factor.points == 0; });
  return factors;
}

}  // namespace starlane::traffic

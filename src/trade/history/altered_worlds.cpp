#include "trade/history/altered_worlds.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace starlane::trade {
namespace {

using Worlds = std::vector<WorldId>;

/// All that a pair's BTN and load depend on. A bloc's number means nothing in another galaxy.
auto terms_of(const TradingWorld& trading_world, std::string_view allegiance) {
  return std::tuple(trading_world.closed, trading_world.wtn, trading_world.draw,
                    trading_world.supplies, trading_world.demands, allegiance);
}

/// The worlds that are not yet altered, in classes of equal `key_of(world)`, the largest first.
std::vector<Worlds> classes_by(const IdVector<WorldId, bool>& altered, auto key_of) {
  std::map<decltype(key_of(WorldId{})), Worlds> by_key;
  for (const WorldId world : altered.ids()) {
    if (!altered[world]) by_key[key_of(world)].push_back(world);
  }
  std::vector<Worlds> classes;
  classes.reserve(by_key.size());
  for (auto& [key, worlds] : by_key) classes.push_back(std::move(worlds));
  std::ranges::stable_sort(classes, std::greater{}, [](const Worlds& each) { return each.size(); });
  return classes;
}

void mark(const Worlds& worlds, IdVector<WorldId, bool>& altered) {
  for (const WorldId world : worlds) altered[world] = true;
}

/// Where a component has split, or several have merged, marks all but the largest part.
void mark_changed_reach(const search::Components& earlier, const search::Components& own,
                        const Renumbering& numbers, IdVector<WorldId, bool>& altered) {
  const auto components_of = [&](WorldId world) {
    return std::pair(earlier.of[node_of(numbers.earlier(world))], own.of[node_of(world)]);
  };
  std::set<search::ComponentId> earlier_met;
  std::set<search::ComponentId> own_met;
  for (const Worlds& part : classes_by(altered, components_of)) {
    const auto [was, is] = components_of(part.front());
    const bool has_split = !earlier_met.insert(was).second;
    const bool has_merged = !own_met.insert(is).second;
    if (has_split || has_merged) mark(part, altered);
  }
}

/// Where an embargo has come or gone between two allegiances, marks the smaller.
void mark_changed_embargoes(const BarrierIndex& earlier, const PreparedGalaxy& own,
                            const Renumbering& numbers, IdVector<WorldId, bool>& altered) {
  const auto allegiance_of = [&](WorldId world) { return own.trading_worlds[world].allegiance; };
  Worlds representatives;
  for (const Worlds& polity : classes_by(altered, allegiance_of)) {
    const WorldId one = polity.front();
    representatives.push_back(one);
    if (std::ranges::any_of(representatives, [&](WorldId other) {
          return earlier.bars_pair(numbers.earlier(one), numbers.earlier(other)) !=
                 own.barriers.bars_pair(one, other);
        })) {
      mark(polity, altered);
      representatives.pop_back();
    }
  }
}

}  // namespace

IdVector<WorldId, bool> altered_worlds(const BaseRun& earlier, const Galaxy& galaxy,
                                       const PreparedGalaxy& own, const Renumbering& numbers) {
  IdVector<WorldId, bool> altered(galaxy.worlds().size(), true);
  for (const WorldId id : altered.ids()) {
    if (!numbers.earlier(id).valid()) continue;
    const TradingWorld& before = earlier.trading_worlds[numbers.earlier(id)];
    altered[id] = terms_of(own.trading_worlds[id], allegiance_code(galaxy.worlds()[id])) !=
                  terms_of(before, earlier.allegiance_codes[before.allegiance]);
  }
  mark_changed_embargoes(earlier.barriers, own, numbers, altered);
  mark_changed_reach(earlier.components, own.links.components, numbers, altered);
  return altered;
}

}  // namespace starlane::trade

#include "trade/history/altered_worlds.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace starlane::trade {
namespace {

using Worlds = std::vector<WorldId>;

/// All that a pair's BTN and load depend on. A bloc's number means nothing in another galaxy.
auto terms_of(const Trader& trader, const World& world) {
  return std::tuple(trader.closed, trader.wtn, trader.draw, trader.supplies, trader.demands,
                    allegiance_code(world));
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

/// Where a component has split, or several have merged, blames all but the largest part.
void blame_for_reach(const search::Components& earlier, const search::Components& own,
                     IdVector<WorldId, bool>& altered) {
  const auto components_of = [&](WorldId world) {
    return std::pair(earlier.of[node_of(world)], own.of[node_of(world)]);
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

/// Where an embargo has come or gone between two allegiances, blames the smaller.
void blame_for_embargoes(const Groundwork& earlier, const Groundwork& own,
                         IdVector<WorldId, bool>& altered) {
  const auto allegiance_of = [&](WorldId world) { return own.traders[world].allegiance; };
  Worlds spokesmen;
  for (const Worlds& polity : classes_by(altered, allegiance_of)) {
    const WorldId one = polity.front();
    spokesmen.push_back(one);
    if (std::ranges::any_of(spokesmen, [&](WorldId other) {
          return earlier.barriers.bars_pair(one, other) != own.barriers.bars_pair(one, other);
        })) {
      mark(polity, altered);
      spokesmen.pop_back();
    }
  }
}

}  // namespace

IdVector<WorldId, bool> altered_worlds(const Precedent& earlier, const Galaxy& galaxy,
                                       const Groundwork& own) {
  const auto& worlds = galaxy.worlds();
  const auto& earlier_worlds = earlier.galaxy.worlds();
  assert(std::ranges::equal(worlds, earlier_worlds, {}, &World::hex, &World::hex));
  IdVector<WorldId, bool> altered(worlds.size());
  for (const WorldId id : worlds.ids()) {
    altered[id] = terms_of(own.traders[id], worlds[id]) !=
                  terms_of(earlier.groundwork.traders[id], earlier_worlds[id]);
  }
  blame_for_embargoes(earlier.groundwork, own, altered);
  blame_for_reach(earlier.groundwork.links.components, own.links.components, altered);
  return altered;
}

}  // namespace starlane::trade

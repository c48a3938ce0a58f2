#include "campaign/queries/changes.hpp"

#include <algorithm>
#include <iterator>

#include "trade/economy.hpp"

namespace starlane::campaign {

std::int64_t Changes::gain(WorldId world) const {
  const store::WorldChange& change = comparison.worlds[world];
  return trade::port_trade(change.after) - trade::port_trade(change.before);
}

Fate Changes::fate(const store::FlowChange& pair) const {
  if (pair.routes.before == 0) return Fate::started;
  if (pair.routes.after > 0) return Fate::changed;
  const auto is_open = [&](WorldId world) {
    return comparison.worlds[world].exists.after && !comparison.worlds[world].after.closed;
  };
  return is_open(pair.a) && is_open(pair.b) ? Fate::stopped : Fate::closed;
}

std::vector<store::FlowChange> Changes::pairs_with(Fate wanted) const {
  std::vector<store::FlowChange> chosen;
  std::ranges::copy_if(pairs(), std::back_inserter(chosen),
                       [&](const store::FlowChange& pair) { return fate(pair) == wanted; });
  return chosen;
}

Changes compare_runs(const Campaign& campaign, RunId before, RunId after) {
  store::StoredRun earlier = open_run(campaign, before);
  store::StoredRun later = open_run(campaign, after);
  return compare_runs(earlier, later, store::Pairs::compared);
}

Changes compare_runs(store::StoredRun& earlier, store::StoredRun& later, store::Pairs pairs) {
  Changes changes{{earlier.info(), later.info()}, store::compare(earlier, later, pairs)};
  changes.runs.before.id = earlier.number();
  changes.runs.after.id = later.number();
  changes.causes = causes_of(earlier, later, changes.comparison);
  for (const WorldId id : changes.comparison.worlds.ids()) {
    const store::WorldChange& world = changes.comparison.worlds[id];
    if (world.before.own != world.after.own || world.before.through != world.after.through) {
      changes.worlds.push_back(id);
    }
  }
  const auto by_gain = [&](const auto& item) { return changes.gain(item); };
  std::ranges::stable_sort(changes.worlds, {}, by_gain);
  std::ranges::stable_sort(changes.comparison.links, {}, by_gain);
  std::ranges::stable_sort(changes.comparison.pairs, {}, by_gain);
  return changes;
}

}  // namespace starlane::campaign

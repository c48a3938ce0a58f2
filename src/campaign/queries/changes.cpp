#include "campaign/queries/changes.hpp"

#include <algorithm>
#include <functional>
#include <iterator>

#include "campaign/runs/run_storage.hpp"
#include "store/reading/comparison.hpp"
#include "trade/economy.hpp"

namespace starlane::campaign {

std::int64_t Changes::gain(WorldId world) const {
  const WorldChange& change = comparison.worlds[world];
  return trade::port_trade(change.after) - trade::port_trade(change.before);
}

Fate Changes::fate(const FlowChange& pair) const {
  if (pair.routes.before == 0) return Fate::started;
  if (pair.routes.after > 0) return Fate::changed;
  const auto is_open = [&](WorldId world) {
    return comparison.worlds[world].exists.after && !comparison.worlds[world].after.closed;
  };
  return is_open(pair.a) && is_open(pair.b) ? Fate::stopped : Fate::closed;
}

std::vector<FlowChange> Changes::pairs_with(Fate wanted) const {
  std::vector<FlowChange> chosen;
  std::ranges::copy_if(pairs(), std::back_inserter(chosen),
                       [&](const FlowChange& pair) { return fate(pair) == wanted; });
  return chosen;
}

Changes compare_runs(const Campaign& campaign, RunId before, RunId after, Observer& observer) {
  Run earlier = open_run(campaign, before);
  Run later = open_run(campaign, after);
  return compare_runs(campaign, earlier, later, Pairs::compared, observer);
}

Changes compare_runs(const Campaign& campaign, Run& earlier, Run& later, Pairs pairs,
                     Observer& observer) {
  const Run::Query of_earlier(earlier, observer);
  const Run::Query of_later(later, observer);
  Changes changes{{earlier.info(), later.info()},
                  store::compare(earlier.storage(), later.storage(), pairs)};
  changes.runs.before.id = earlier.number();
  changes.runs.after.id = later.number();
  changes.causes = causes_of(earlier, later, changes.comparison);
  const trade::Rules rules = rules_of(later.info());
  changes.handovers = handovers_in(changes.comparison, rules.allies, lore_of(campaign, rules));
  for (const WorldId id : changes.comparison.worlds.ids()) {
    const WorldChange& world = changes.comparison.worlds[id];
    if (world.before.own != world.after.own || world.before.through != world.after.through) {
      changes.worlds.push_back(id);
    }
  }
  Cancellation cancellation = observer.cancellation();
  const auto less = cancellation.stepping(std::less{});
  const auto by_gain = [&](const auto& item) { return changes.gain(item); };
  std::ranges::stable_sort(changes.worlds, less, by_gain);
  std::ranges::stable_sort(changes.comparison.links, less, by_gain);
  std::ranges::stable_sort(changes.comparison.pairs, less, by_gain);
  return changes;
}

}  // namespace starlane::campaign

#include "campaign/runs/prepared_base.hpp"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "base/parallel.hpp"
#include "campaign/runs/rules_text.hpp"
#include "campaign/runs/run_storage.hpp"

namespace starlane::campaign {
namespace {

/// Of the worlds that the user has not closed.
std::vector<Hex> open_hexes(const records::Hexes& hexes, const RunPlan& plan) {
  std::vector<Hex> open;
  auto closed = plan.closed.begin();
  for (const WorldId world : hexes.ids()) {
    if (closed != plan.closed.end() && *closed == world) {
      ++closed;
    } else {
      open.push_back(hexes[world]);
    }
  }
  return open;
}

}  // namespace

/// A pair log holds only under its own rules. Where an eighth of the worlds are open in only one of
/// the runs, next to nothing could be taken over.
bool is_worth_following(const Run& base, const Recipe& recipe) {
  const RunPlan& plan = base.storage().info().plan;
  if (!trade::keeps_pair_log(rules_of(base.storage().info()))) return false;
  std::vector<Hex> open_in_one;
  std::ranges::set_symmetric_difference(open_hexes(base.gazetteer().hexes, plan),
                                        open_hexes(records::hexes_of(recipe.galaxy), recipe.plan),
                                        std::back_inserter(open_in_one));
  return open_in_one.size() <= recipe.galaxy.worlds().size() / 8 &&
         changed_rules(plan.rules, recipe.plan.rules).empty();
}

std::shared_ptr<PreparedBase> prepare_base(const Run& base, int threads) {
  const store::StoredRun& stored = base.storage();
  auto prepared = std::make_shared<PreparedBase>(
      PreparedBase{Run(std::make_unique<RunStorage>(stored.reader_without_galaxy()))});
  const RunPlan& plan = stored.info().plan;
  const trade::Rules rules = rules_of(stored.info());
  std::optional<trade::PairLog> pair_log;
  parallel_for(2, threads, [&](std::size_t task) {
    store::StoredRun reader = stored.another_reader();
    if (task == 0) {
      prepared->summary.emplace(reader.galaxy(), rules, plan.closed, plan.barriers, threads);
    } else {
      pair_log = reader.pair_log();
    }
  });
  if (!pair_log || !prepared->summary || !prepared->summary->take(*std::move(pair_log), rules))
    prepared->summary.reset();
  return prepared;
}

}  // namespace starlane::campaign

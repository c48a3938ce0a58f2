#include "trade/history/pair_changes.hpp"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "trade/history/altered_worlds.hpp"

namespace starlane::trade {
namespace {

/// For each world of the base, its node in our own run. None if it was altered or removed.
using KeptNodes = IdVector<search::NodeId, search::NodeId>;

std::vector<PairGroup> groups_that_stand(const Pairs& earlier, const KeptNodes& kept) {
  std::vector<PairGroup> groups;
  groups.reserve(earlier.groups.size());
  for (const auto& [btn, origin, partners] : earlier.groups) {
    if (!kept[origin].valid()) continue;
    std::vector<search::NodeId> nodes(partners.size());
    std::ranges::transform(partners, nodes.begin(), [&](auto node) { return kept[node]; });
    std::erase(nodes, search::NodeId{});
    if (!nodes.empty()) groups.push_back({btn, kept[origin], std::move(nodes)});
  }
  return groups;
}

/// Both are in the order of the run, and have no pair in common.
std::vector<PairGroup> merged(std::vector<PairGroup> many, std::vector<PairGroup> few,
                              const TradingWorlds& worlds) {
  const auto rank_of = [](const PairGroup& group) { return std::pair(-group.btn, group.origin); };
  std::vector<PairGroup> all;
  all.reserve(many.size() + few.size());
  auto next = many.begin();
  for (PairGroup& group : few) {
    while (next != many.end() && rank_of(*next) <= rank_of(group))
      all.push_back(std::move(*next++));
    if (all.empty() || rank_of(all.back()) != rank_of(group)) {
      all.push_back(std::move(group));
      continue;
    }
    const auto place_of = [&, from = worlds[world_of(group.origin)].hex](search::NodeId partner) {
      return std::pair(distance(from, worlds[world_of(partner)].hex), partner);
    };
    std::vector<search::NodeId>& partners = all.back().partners;
    std::vector<search::NodeId> both;
    both.reserve(partners.size() + group.partners.size());
    auto rest = partners.begin();
    for (const search::NodeId added : group.partners) {
      const auto later =
          std::ranges::lower_bound(rest, partners.end(), place_of(added), {}, place_of);
      both.insert(both.end(), std::exchange(rest, later), later);
      both.push_back(added);
    }
    both.insert(both.end(), rest, partners.end());
    partners = std::move(both);
  }
  std::move(next, many.end(), std::back_inserter(all));
  return all;
}

}  // namespace

PairChanges::PairChanges(const BaseRun& base, const Galaxy& galaxy, const PreparedGalaxy& own,
                         const Rules& rules, int threads)
    : numbers(hexes_of(base.trading_worlds), hexes_of(own.trading_worlds)),
      altered(altered_worlds(base, galaxy, own, numbers)) {
  KeptNodes kept(numbers.earlier_count());
  IdVector<WorldId, bool> gone(kept.size());
  for (const WorldId before : gone.ids()) {
    const WorldId now = numbers.own(before);
    gone[before] = !now.valid() || altered[now];
    if (!gone[before]) kept[node_of(before)] = node_of(now);
  }
  obsolete = find_pairs_of(gone, base.paired_worlds(), rules, threads);
  Pairs added = find_pairs_of(altered, paired_worlds(own), rules, threads);
  own_pairs.reachable = base.pairs.reachable - obsolete.reachable + added.reachable;
  own_pairs.unreachable = base.pairs.unreachable - obsolete.unreachable + added.unreachable;
  check_pair_count(own_pairs.reachable + own_pairs.unreachable);
  own_pairs.groups =
      merged(groups_that_stand(base.pairs, kept), std::move(added.groups), own.trading_worlds);
}

}  // namespace starlane::trade

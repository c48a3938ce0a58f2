#include "trade/pairs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <map>

#include "base/parallel.hpp"
#include "starlane/base/error.hpp"
#include "trade/candidates.hpp"
#include "trade/limits.hpp"
#include "trade/network.hpp"

namespace starlane::trade {
namespace {

constexpr std::size_t origins_a_task = 256;

/// A partner as one number that sorts by distance, then by world order.
std::uint64_t sort_key(Parsecs distance, WorldId partner) {
  return (static_cast<std::uint64_t>(distance.value) << 32) | partner.value;
}

/// Turns each list of sort keys, the first being that of `least_btn`, into a group, and empties it.
void add_groups(WorldId origin, int least_btn, std::vector<std::vector<std::uint64_t>>& keys_by_btn,
                Pairs& pairs) {
  for (int btn = least_btn - 1; auto& keys : keys_by_btn) {
    ++btn;
    if (keys.empty()) continue;
    boost::sort::pdqsort_branchless(keys.begin(), keys.end());
    PairGroup& group = pairs.groups.emplace_back(PairGroup{btn, node_of(origin)});
    group.partners.reserve(keys.size());
    for (const std::uint64_t key : keys) group.partners.emplace_back(key);
    pairs.reachable += std::ssize(keys);
    keys.clear();
  }
}

void check_count(std::size_t pairs) {
  if (pairs <= most_pairs) return;
  throw Error(fmt::format("there are more than {} pairs; raise --min-btn", most_pairs));
}

}  // namespace

void Pairs::append(Pairs more) {
  std::ranges::move(more.groups, std::back_inserter(groups));
  reachable += more.reachable;
  unreachable += more.unreachable;
  check_count(reachable + unreachable);
}

Pairs PairFinder::find(BtnRange btns, int threads) const {
  const Candidates candidates(*traders, *gravity, btns.least);
  std::vector<Pairs> parts((traders->size() + origins_a_task - 1) / origins_a_task);
  std::atomic<std::size_t> count = 0;
  parallel_for(parts.size(), threads, [&](std::size_t part) {
    Pairs& pairs = parts[part];
    std::vector<WorldId> nearby;
    std::vector<std::vector<std::uint64_t>> keys_by_btn;
    const std::size_t end = std::min(traders->size(), (part + 1) * origins_a_task);
    for (WorldId origin{part * origins_a_task}; origin.value < end; ++origin.value) {
      const Trader& from = (*traders)[origin];
      candidates.find(origin, nearby);
      for (const WorldId partner : nearby) {
        const Trader& to = (*traders)[partner];
        if (to.wtn == from.wtn && partner <= origin) continue;
        const Parsecs apart = distance(from.hex, to.hex);
        const int btn = gravity->btn(from, to, apart);
        if (btn < btns.least || btn >= btns.below) continue;
        if (!components->connected(node_of(origin), node_of(partner))) {
          ++pairs.unreachable;
          continue;
        }
        const int above_least = btn - btns.least;
        if (above_least >= std::ssize(keys_by_btn)) keys_by_btn.resize(above_least + 1);
        keys_by_btn[above_least].push_back(sort_key(apart, partner));
      }
      add_groups(origin, btns.least, keys_by_btn, pairs);
    }
    check_count(count += pairs.reachable + pairs.unreachable);
  });
  Pairs all;
  for (Pairs& part : parts) all.append(std::move(part));
  std::ranges::stable_sort(all.groups, std::greater{}, &PairGroup::btn);
  return all;
}

std::vector<search::NodeId> busiest_origins(const Pairs& pairs) {
  std::map<search::NodeId, std::size_t> counts;
  for (const PairGroup& group : pairs.groups) counts[group.origin] += group.partners.size();
  std::vector<std::pair<std::size_t, search::NodeId>> ranked;
  ranked.reserve(counts.size());
  for (const auto& [origin, count] : counts) ranked.emplace_back(count, origin);
  std::ranges::sort(ranked, std::greater{});
  const auto origins = ranked | std::views::values;
  return {origins.begin(), origins.end()};
}

}  // namespace starlane::trade

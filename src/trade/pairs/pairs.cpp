#include "trade/pairs/pairs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <numeric>
#include <span>

#include "base/parallel.hpp"
#include "base/remedy.hpp"
#include "trade/limits.hpp"
#include "trade/link_graph.hpp"
#include "trade/pairs/candidates.hpp"

namespace starlane::trade {
namespace {

constexpr std::size_t origins_a_task = 256;

struct Partner {
  search::NodeId node;
  Parsecs distance;
};

/// A counting sort, which keeps the order of those at one distance.
std::vector<search::NodeId> nearest_first(std::span<const Partner> partners) {
  std::vector<std::uint32_t> places(
      std::ranges::max(partners, {}, &Partner::distance).distance.value + 1);
  for (const Partner& partner : partners) ++places[partner.distance.value];
  std::exclusive_scan(places.begin(), places.end(), places.begin(), 0U);
  std::vector<search::NodeId> nodes(partners.size());
  for (const auto [node, distance] : partners) nodes[places[distance.value]++] = node;
  return nodes;
}

/// Turns each list, the first being that of `least_btn`, into a group, and empties it.
void add_groups(WorldId origin, int least_btn, std::vector<std::vector<Partner>>& by_btn,
                Pairs& pairs) {
  for (int btn = least_btn - 1; auto& partners : by_btn) {
    ++btn;
    if (partners.empty()) continue;
    pairs.groups.push_back({btn, node_of(origin), nearest_first(partners)});
    pairs.reachable += std::ssize(partners);
    partners.clear();
  }
}

void check_count(std::size_t pairs) {
  if (pairs <= most_pairs) return;
  throw RemediableError(
      ErrorKind::limit,
      fmt::format("there are more than {} pairs; raise trade.min_btn", most_pairs),
      {.action = Remedy::Action::change_setting, .setting = "trade.min_btn"});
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
  std::atomic<std::size_t> count = 0;
  const auto pairs_from = [&](std::size_t begin, std::size_t end) {
    Pairs pairs;
    Candidates::Finder nearby(candidates);
    std::vector<std::vector<Partner>> by_btn;
    for (WorldId origin{begin}; origin.value < end; ++origin.value) {
      const Trader& from = (*traders)[origin];
      for (const WorldId partner : nearby.of(origin)) {
        const Trader& to = (*traders)[partner];
        if (to.wtn == from.wtn && partner <= origin) continue;
        const Parsecs apart = distance(from.hex, to.hex);
        const int btn = gravity->btn(from, to, apart);
        if (btn < btns.least || btn >= btns.below || barriers->bars_pair(origin, partner)) continue;
        if (!components->connected(node_of(origin), node_of(partner))) {
          ++pairs.unreachable;
          continue;
        }
        const int above_least = btn - btns.least;
        if (above_least >= std::ssize(by_btn)) by_btn.resize(above_least + 1);
        by_btn[above_least].push_back({node_of(partner), apart});
      }
      add_groups(origin, btns.least, by_btn, pairs);
    }
    check_count(count += pairs.reachable + pairs.unreachable);
    return pairs;
  };
  Pairs all;
  for (Pairs& part : parallel_map_chunks(traders->size(), origins_a_task, threads, pairs_from))
    all.append(std::move(part));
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

#include "trade/pairs/pairs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <functional>
#include <iterator>
#include <map>
#include <numeric>
#include <ranges>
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

/// Collects the partners of one origin after another.
class PartnersByBtn {
 public:
  explicit PartnersByBtn(int min_btn) : min_btn_(min_btn) {}

  /// Partners come in world order.
  void add(int btn, const Partner& partner) {
    assert(btn >= min_btn_);
    const int above_least = btn - min_btn_;
    if (above_least >= std::ssize(lists_)) lists_.resize(above_least + 1);
    assert(lists_[above_least].empty() || lists_[above_least].back().node < partner.node);
    lists_[above_least].push_back(partner);
  }

  /// Makes a group of the partners at each BTN, and forgets them.
  void move_to(Pairs& pairs, WorldId origin) {
    for (int btn = min_btn_ - 1; auto& partners : lists_) {
      ++btn;
      if (partners.empty()) continue;
      pairs.groups.push_back({btn, node_of(origin), nearest_first(partners)});
      pairs.reachable += std::ssize(partners);
      partners.clear();
    }
  }

 private:
  int min_btn_;
  std::vector<std::vector<Partner>> lists_;  ///< The first is for `min_btn_`.
};

void check_count(std::size_t pairs) {
  if (pairs <= most_pairs) return;
  throw RemediableError(
      ErrorKind::limit,
      fmt::format("there are more than {} pairs; raise trade.min_btn", most_pairs),
      {.action = Remedy::Action::change_setting, .setting = "trade.min_btn"});
}

}  // namespace

Pairs find_pairs(const Traders& traders, const Gravity& gravity, const BarrierIndex& barriers,
                 const search::Components& components, int min_btn, int threads) {
  const Candidates candidates(traders, gravity, min_btn);
  std::atomic<std::size_t> count = 0;
  const auto pairs_from = [&](std::size_t begin, std::size_t end) {
    Pairs pairs;
    Candidates::Finder nearby(candidates);
    PartnersByBtn reachable(min_btn);
    for (WorldId origin{begin}; origin.value < end; ++origin.value) {
      const Trader& from = traders[origin];
      for (const WorldId partner : nearby.of(origin)) {
        const Trader& to = traders[partner];
        if (to.wtn == from.wtn && partner <= origin) continue;
        const Parsecs apart = distance(from.hex, to.hex);
        assert(to.wtn <= from.wtn && !to.closed && apart <= gravity.reach(from.wtn));
        const int btn = gravity.btn(from, to, apart);
        if (btn < min_btn || barriers.bars_pair(origin, partner)) continue;
        if (components.connected(node_of(origin), node_of(partner))) {
          reachable.add(btn, {node_of(partner), apart});
        } else {
          ++pairs.unreachable;
        }
      }
      reachable.move_to(pairs, origin);
    }
    check_count(count += pairs.reachable + pairs.unreachable);
    return pairs;
  };

  Pairs all;
  for (Pairs& part : parallel_map_chunks(traders.size(), origins_a_task, threads, pairs_from)) {
    std::ranges::move(part.groups, std::back_inserter(all.groups));
    all.reachable += part.reachable;
    all.unreachable += part.unreachable;
  }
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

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
#include <string>

#include "base/parallel.hpp"
#include "base/remedy.hpp"
#include "trade/model/gravity.hpp"
#include "trade/pairs/candidates.hpp"

namespace starlane::trade {
namespace {

constexpr std::size_t origins_a_task = 256;
constexpr std::size_t sampled_origins = 1500;

/// An origin tries so few worlds one by one sooner than it finds all its candidates.
constexpr std::size_t most_tried_in_turn = 64;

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

[[noreturn]] void fail_as_too_many(const std::string& how_many) {
  throw RemediableError(ErrorKind::limit,
                        fmt::format("there are {}; raise trade.min_btn", how_many),
                        {.action = Remedy::Action::change_setting, .setting = "trade.min_btn"});
}

/// Tells which candidates are pairs. It is shared between threads.
class PairFinder {
 public:
  PairFinder(const PairedWorlds& worlds, const Rules& rules)
      : worlds_(worlds),
        gravity_(rules),
        min_btn_(rules.min_btn),
        candidates_(worlds.trading_worlds, gravity_, rules.min_btn) {}

  /// Whether `partner` may be a candidate of `origin`.
  bool is_in_reach(WorldId origin, WorldId partner) const {
    const TradingWorld& from = worlds_.trading_worlds[origin];
    const TradingWorld& to = worlds_.trading_worlds[partner];
    return !from.closed && !to.closed && to.wtn <= from.wtn &&
           distance(from.hex, to.hex) <= gravity_.reach(from.wtn);
  }

  /// Collecting pairs up to the limit takes seconds and a gigabyte. A sample of the origins shows
  /// at once if there are far more.
  void refuse_if_far_beyond(std::size_t limit) const {
    const std::size_t worlds = worlds_.trading_worlds.size();
    if (worlds * worlds / 2 <= limit) return;
    const std::size_t stride = (worlds / sampled_origins) + 1;
    Candidates::Finder nearby(candidates_);
    std::size_t estimate = 0;
    for (std::size_t origin = 0; origin < worlds; origin += stride) {
      for_each_pair(WorldId{origin}, nearby.of(WorldId{origin}),
                    [&](int /*btn*/, Partner /*partner*/) { estimate += stride; });
    }
    if (estimate <= limit + (limit / 2)) return;
    fail_as_too_many(fmt::format("about {} pairs, and the limit is {}", estimate, limit));
  }

  /// The pairs of each origin among `candidates_of(origin, nearby)`, which come in world order.
  Pairs collect(int threads, std::size_t limit, auto candidates_of) const {
    std::atomic<std::uint64_t> count = 0;
    const auto pairs_from = [&](std::size_t begin, std::size_t end) {
      Pairs pairs;
      Candidates::Finder nearby(candidates_);
      PartnersByBtn reachable(min_btn_);
      for (WorldId origin{begin}; origin.value < end; ++origin.value) {
        for_each_pair(origin, candidates_of(origin, nearby), [&](int btn, const Partner& partner) {
          if (worlds_.components.connected(node_of(origin), partner.node)) {
            reachable.add(btn, partner);
          } else {
            ++pairs.unreachable;
          }
        });
        reachable.move_to(pairs, origin);
      }
      check_pair_count(count += pairs.reachable + pairs.unreachable, limit);
      return pairs;
    };
    return joined(
        parallel_map_chunks(worlds_.trading_worlds.size(), origins_a_task, threads, pairs_from));
  }

 private:
  static Pairs joined(std::vector<Pairs> parts) {
    Pairs all;
    for (Pairs& part : parts) {
      std::ranges::move(part.groups, std::back_inserter(all.groups));
      all.reachable += part.reachable;
      all.unreachable += part.unreachable;
    }
    std::ranges::stable_sort(all.groups, std::greater{}, &PairGroup::btn);
    return all;
  }

  /// Calls `visit(btn, partner)` for each.
  void for_each_pair(WorldId origin, std::span<const WorldId> candidates, auto visit) const {
    const TradingWorld& from = worlds_.trading_worlds[origin];
    for (const WorldId partner : candidates) {
      assert(is_in_reach(origin, partner));
      const TradingWorld& to = worlds_.trading_worlds[partner];
      if (to.wtn == from.wtn && partner <= origin) continue;
      const Parsecs apart = distance(from.hex, to.hex);
      const int btn = gravity_.btn(from, to, apart);
      if (btn < min_btn_ || worlds_.barriers.bars_pair(origin, partner)) continue;
      visit(btn, Partner{node_of(partner), apart});
    }
  }

  PairedWorlds worlds_;
  Gravity gravity_;
  int min_btn_;
  Candidates candidates_;
};

}  // namespace

void check_pair_count(std::uint64_t count, std::size_t limit) {
  if (count > limit) fail_as_too_many(fmt::format("more than {} pairs", limit));
}

Pairs find_pairs(const PairedWorlds& worlds, const Rules& rules, int threads, std::size_t limit) {
  const PairFinder finder(worlds, rules);
  finder.refuse_if_far_beyond(limit);
  return finder.collect(
      threads, limit, [](WorldId origin, Candidates::Finder& nearby) { return nearby.of(origin); });
}

Pairs find_pairs_of(const IdVector<WorldId, bool>& chosen, const PairedWorlds& worlds,
                    const Rules& rules, int threads) {
  std::vector<WorldId> listed;
  std::ranges::copy_if(chosen.ids(), std::back_inserter(listed),
                       [&](WorldId world) { return chosen[world]; });
  if (listed.empty()) return {};
  const PairFinder finder(worlds, rules);
  return finder.collect(threads, most_pairs, [&](WorldId origin, Candidates::Finder& nearby) {
    const bool tries_in_turn = !chosen[origin] && listed.size() <= most_tried_in_turn;
    std::vector<WorldId> partners;
    for (const WorldId partner :
         tries_in_turn ? std::span<const WorldId>(listed) : nearby.of(origin)) {
      if ((chosen[origin] || chosen[partner]) && finder.is_in_reach(origin, partner)) {
        partners.push_back(partner);
      }
    }
    return partners;
  });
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

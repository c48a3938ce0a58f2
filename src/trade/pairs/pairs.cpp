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
#include "trade/link_graph.hpp"
#include "trade/pairs/candidates.hpp"

namespace starlane::trade {
namespace {

constexpr std::size_t origins_a_task = 256;
constexpr std::size_t sampled_origins = 1500;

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

/// Walks the pairs of one origin after another. It holds the scratch space of one thread.
struct PairWalker {
  const Traders& traders;
  const Gravity& gravity;
  const BarrierIndex& barriers;
  int min_btn;
  Candidates::Finder nearby;

  /// Calls `visit(btn, partner)` for each, in world order.
  void for_each_of(WorldId origin, auto visit) {
    const Trader& from = traders[origin];
    for (const WorldId partner : nearby.of(origin)) {
      const Trader& to = traders[partner];
      if (to.wtn == from.wtn && partner <= origin) continue;
      const Parsecs apart = distance(from.hex, to.hex);
      assert(to.wtn <= from.wtn && !to.closed && apart <= gravity.reach(from.wtn));
      const int btn = gravity.btn(from, to, apart);
      if (btn < min_btn || barriers.bars_pair(origin, partner)) continue;
      visit(btn, Partner{node_of(partner), apart});
    }
  }
};

/// Collecting pairs up to the limit takes seconds and a gigabyte. A sample of the origins shows at
/// once if there are far more.
void refuse_if_far_beyond(std::size_t limit, PairWalker walker) {
  const std::size_t worlds = walker.traders.size();
  if (worlds * worlds / 2 <= limit) return;
  const std::size_t stride = (worlds / sampled_origins) + 1;
  std::size_t estimate = 0;
  for (std::size_t origin = 0; origin < worlds; origin += stride) {
    walker.for_each_of(WorldId{origin},
                       [&](int /*btn*/, Partner /*partner*/) { estimate += stride; });
  }
  if (estimate <= limit + (limit / 2)) return;
  fail_as_too_many(fmt::format("about {} pairs, and the limit is {}", estimate, limit));
}

}  // namespace

Pairs find_pairs(const Traders& traders, const Gravity& gravity, const BarrierIndex& barriers,
                 const search::Components& components, int min_btn, int threads,
                 std::size_t limit) {
  const Candidates candidates(traders, gravity, min_btn);
  const auto new_walker = [&] {
    return PairWalker{traders, gravity, barriers, min_btn, Candidates::Finder(candidates)};
  };
  refuse_if_far_beyond(limit, new_walker());
  std::atomic<std::size_t> count = 0;
  const auto pairs_from = [&](std::size_t begin, std::size_t end) {
    Pairs pairs;
    PairWalker walker = new_walker();
    PartnersByBtn reachable(min_btn);
    for (WorldId origin{begin}; origin.value < end; ++origin.value) {
      walker.for_each_of(origin, [&](int btn, const Partner& partner) {
        if (components.connected(node_of(origin), partner.node)) {
          reachable.add(btn, partner);
        } else {
          ++pairs.unreachable;
        }
      });
      reachable.move_to(pairs, origin);
    }
    count += pairs.reachable + pairs.unreachable;
    if (count > limit) {
      fail_as_too_many(fmt::format("more than {} pairs", limit));
    }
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

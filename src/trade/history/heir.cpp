#include "trade/history/heir.hpp"

#include <algorithm>
#include <cassert>
#include <ranges>
#include <utility>

#include "trade/history/altered_worlds.hpp"

namespace starlane::trade {
namespace {

/// Replacing a stored route takes about three times as long as storing one, so it gives up if it
/// has to search for one pair in three.
constexpr std::size_t fewest_passed_a_pair_searched = 3;

/// That is judged from a twelfth to a third of the way: not too early to tell, nor so late that
/// reading back all that was taken over costs more than it saves.
constexpr std::size_t earliest_verdict = 12;
constexpr std::size_t latest_verdict = 3;

/// A refresh may settle every world, so a quarter as many pairs are searched for between two.
constexpr std::size_t worlds_a_pair_searched = 4;

std::int64_t pairs_unaltered(const Pairs& pairs, const IdVector<WorldId, bool>& altered) {
  const auto is_unaltered = [&](search::NodeId node) { return !altered[world_of(node)]; };
  std::int64_t count = 0;
  for (const PairGroup& group : pairs.groups) {
    if (is_unaltered(group.origin)) count += std::ranges::count_if(group.partners, is_unaltered);
  }
  return count;
}

}  // namespace

std::unique_ptr<Heir> Heir::of(Precedent precedent, const OwnRun& own, int threads) {
  if (own.pairs.groups.empty() || !leaves_trail(own.rules)) return nullptr;
  IdVector<WorldId, bool> altered = altered_worlds(precedent, own.galaxy, own.groundwork);
  Pairs lapsed = find_pairs_of(altered, precedent.groundwork, own.rules, threads);
  const std::size_t links = precedent.groundwork.links.graph.links().size();
  const auto& [footprints, discounts] = precedent.trail;
  if (std::ssize(footprints) != pairs_unaltered(own.pairs, altered) + lapsed.reachable ||
      std::ranges::any_of(discounts, [&](Discount each) { return each.link.value >= links; })) {
    return nullptr;
  }
  return std::make_unique<Heir>(std::move(precedent), own, std::move(altered), std::move(lapsed));
}

Heir::Heir(Precedent precedent, const OwnRun& own, IdVector<WorldId, bool> altered, Pairs lapsed)
    : traders_(own.groundwork.traders),
      altered_(std::move(altered)),
      all_lapsed_(std::move(lapsed)),
      lapsed_(all_lapsed_),
      divergence_(precedent.groundwork.links.graph, own.groundwork, own.rules),
      arrears_(own.groundwork.links.graph.links().size()),
      trail_(std::move(precedent.trail)) {
  for (Discount& discount : trail_.discounts) discount.link = divergence_.link_for(discount.link);
  trail_.discounts.push_back({.pair = trail_.next_pair()});  // Ends every walk over them.
}

std::size_t Heir::take_over(const PairGroup& group, std::span<const search::NodeId> partners,
                            RouteForest& forest) {
  for (std::span rest = partners; !rest.empty();) {
    while (has_lapse_before(group, rest.front())) pass_lapsed(forest.lineage);
    const bool is_in_both = !is_altered(group.origin) && !is_altered(rest.front());
    const std::size_t adopted =
        is_in_both && !has_given_up_
            ? adopt_while_standing(group.origin, up_to_next_lapse(group, rest), forest)
            : 0;
    if (adopted == 0) {
      searched_stretch(group, forest.lineage);
      if (is_in_both) pass_earlier(group, forest.lineage);
      return partners.size() - rest.size();
    }
    rest = rest.subspan(adopted);
  }
  return partners.size();
}

void Heir::searched(RouteForest& forest) {
  const auto& [footprints, discounts] = forest.trail;
  if (footprints.back().is_route()) {
    ++forest.lineage.stretches.back().own;
    forest.lineage.ends.emplace_back(forest.routes.back().origin, forest.routes.back().partner);
  }
  arrears_.clear();
  forest.lineage.is_given_up = has_given_up_;
  if (has_given_up_) return;
  for (auto each = discounts.rbegin();
       each != discounts.rend() && each->pair + 1 == footprints.size(); ++each) {
    divergence_.discount_own(each->link);
  }
  ++searched_;
  review();
}

void Heir::finish(RouteForest& forest) {
  while (!lapsed_.empty()) pass_lapsed(forest.lineage);
  assert(pair_ == trail_.footprints.size());
}

/// A lapsed pair also comes before our own pair of the same worlds.
bool Heir::has_lapse_before(const PairGroup& group, search::NodeId partner) const {
  if (lapsed_.empty()) return false;
  if (rank_of(lapsed_.group()) != rank_of(group)) return rank_of(lapsed_.group()) < rank_of(group);
  const auto place_of = [&](search::NodeId node) {
    return std::pair(distance(traders_[world_of(group.origin)].hex, traders_[world_of(node)].hex),
                     node);
  };
  return place_of(lapsed_.partner()) <= place_of(partner);
}

std::span<const search::NodeId> Heir::up_to_next_lapse(
    const PairGroup& group, std::span<const search::NodeId> partners) const {
  const auto is_in_step = [&](search::NodeId partner) { return !has_lapse_before(group, partner); };
  return {partners.begin(), std::ranges::partition_point(partners, is_in_step)};
}

/// The last stretch, if that is of `group` and does not stand. Otherwise a new one.
Lineage::Stretch& Heir::searched_stretch(const PairGroup& group, Lineage& lineage) {
  const bool is_same_group = std::exchange(stretch_rank_, rank_of(group)) == rank_of(group);
  auto& stretches = lineage.stretches;
  if (!is_same_group || stretches.empty() || stretches.back().stands) stretches.emplace_back();
  return stretches.back();
}

void Heir::pass_lapsed(Lineage& lineage) {
  pass_earlier(lapsed_.group(), lineage);
  lapsed_.pop();
}

/// Passes the earlier run's next pair, which does not stand.
void Heir::pass_earlier(const PairGroup& group, Lineage& lineage) {
  searched_stretch(group, lineage).earlier += trail_.footprints[pair_].is_route() ? 1 : 0;
  for (; !has_given_up_ && trail_.discounts[discount_].pair == pair_; ++discount_) {
    divergence_.discount_earlier(trail_.discounts[discount_].link);
  }
  ++pair_;
}

/// No pair lapses among these. Returns how many stand.
std::size_t Heir::adopt_while_standing(search::NodeId origin,
                                       std::span<const search::NodeId> partners,
                                       RouteForest& forest) {
  divergence_.compare();
  std::uint32_t count = 0;
  for (const search::NodeId partner : partners) {
    const std::size_t pair = pair_ + count;
    if (is_altered(partner) ||
        !divergence_.clears(origin, partner, trail_.footprints[pair].most_cost())) {
      break;
    }
    for (; trail_.discounts[discount_].pair == pair; ++discount_) {
      const search::LinkId link = trail_.discounts[discount_].link;
      arrears_.set({link, divergence_.discount_both(link)});
      forest.trail.discounts.push_back({forest.trail.next_pair() + count, link});
    }
    ++count;
  }
  if (count > 0) record(origin, partners.first(count), forest);
  return count;
}

/// Passes the earlier run's next pairs, and gives them to the forest.
void Heir::record(search::NodeId origin, std::span<const search::NodeId> adopted,
                  RouteForest& forest) {
  const auto footprints = std::span(trail_.footprints).subspan(pair_, adopted.size());
  forest.trail.footprints.insert(forest.trail.footprints.end(), footprints.begin(),
                                 footprints.end());
  pair_ += adopted.size();
  taken_ += adopted.size();

  // Those that were too long are overwritten, as a branch here would often be mispredicted.
  auto& ends = forest.lineage.ends;
  const std::size_t first = ends.size();
  std::size_t end = first;
  ends.resize(first + adopted.size());
  for (const Footprint* footprint = footprints.data(); const search::NodeId partner : adopted) {
    ends[end] = {world_of(origin), world_of(partner)};
    end += footprint++->is_route() ? 1 : 0;
  }
  ends.resize(end);
  auto& stretches = forest.lineage.stretches;
  if (stretches.empty() || !stretches.back().stands) stretches.push_back({.stands = true});
  stretches.back().earlier += static_cast<std::uint32_t>(end - first);
}

/// Asks whether proving still pays, and whether fresh clearances would.
void Heir::review() {
  const std::size_t passed = taken_ + searched_;
  const std::size_t all = trail_.footprints.size();
  has_given_up_ = passed > all / earliest_verdict && passed < all / latest_verdict &&
                  searched_ > passed / fewest_passed_a_pair_searched;
  if (divergence_.is_stale() &&
      searched_ - searched_at_refresh_ > altered_.size() / worlds_a_pair_searched) {
    divergence_.refresh();
    searched_at_refresh_ = searched_;
  }
}

}  // namespace starlane::trade

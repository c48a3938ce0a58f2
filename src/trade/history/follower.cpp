#include "trade/history/follower.hpp"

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
constexpr std::size_t earliest_review = 12;
constexpr std::size_t latest_review = 3;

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

std::unique_ptr<Follower> Follower::of(BaseRun base, const OwnRun& own, int threads) {
  if (own.pairs.groups.empty() || !keeps_pair_log(own.rules)) return nullptr;
  IdVector<WorldId, bool> altered = altered_worlds(base, own.galaxy, own.prepared);
  Pairs obsolete = find_pairs_of(altered, base.prepared, own.rules, threads);
  const std::size_t links = base.prepared.links.graph.links().size();
  const auto& [outcomes, discounts] = base.pair_log;
  if (std::ssize(outcomes) != pairs_unaltered(own.pairs, altered) + obsolete.reachable ||
      std::ranges::any_of(discounts, [&](Discount each) { return each.link.value >= links; })) {
    return nullptr;
  }
  return std::make_unique<Follower>(std::move(base), own, std::move(altered), std::move(obsolete));
}

Follower::Follower(BaseRun base, const OwnRun& own, IdVector<WorldId, bool> altered, Pairs obsolete)
    : trading_worlds_(own.prepared.trading_worlds),
      altered_(std::move(altered)),
      all_obsolete_(std::move(obsolete)),
      obsolete_(all_obsolete_),
      differences_(base.prepared.links.graph, own.prepared, own.rules),
      pending_costs_(own.prepared.links.graph.links().size()),
      pair_log_(std::move(base.pair_log)) {
  for (Discount& discount : pair_log_.discounts)
    discount.link = differences_.link_for(discount.link);
  pair_log_.discounts.push_back({.pair = pair_log_.next_pair()});  // Ends every walk over them.
}

std::size_t Follower::take_over(const PairGroup& group, std::span<const search::NodeId> partners,
                                RouteForest& forest) {
  for (std::span rest = partners; !rest.empty();) {
    while (has_obsolete_before(group, rest.front())) pass_obsolete(forest.alignment);
    const bool is_in_both = !is_altered(group.origin) && !is_altered(rest.front());
    const std::size_t taken =
        is_in_both && !has_given_up_
            ? take_over_while_proven(group.origin, up_to_next_obsolete(group, rest), forest)
            : 0;
    if (taken == 0) {
      searched_segment(group, forest.alignment);
      if (is_in_both) pass_earlier(group, forest.alignment);
      return partners.size() - rest.size();
    }
    rest = rest.subspan(taken);
  }
  return partners.size();
}

void Follower::searched(RouteForest& forest) {
  const auto& [outcomes, discounts] = forest.pair_log;
  if (outcomes.back().is_route()) {
    ++forest.alignment.segments.back().own;
    forest.alignment.ends.emplace_back(forest.routes.back().origin, forest.routes.back().partner);
  }
  pending_costs_.clear();
  forest.alignment.is_given_up = has_given_up_;
  if (has_given_up_) return;
  for (auto each = discounts.rbegin();
       each != discounts.rend() && each->pair + 1 == outcomes.size(); ++each) {
    differences_.discount_own(each->link);
  }
  ++searched_;
  review();
}

void Follower::finish(RouteForest& forest) {
  while (!obsolete_.empty()) pass_obsolete(forest.alignment);
  assert(pair_ == pair_log_.outcomes.size());
}

/// An obsolete pair also comes before our own pair of the same worlds.
bool Follower::has_obsolete_before(const PairGroup& group, search::NodeId partner) const {
  if (obsolete_.empty()) return false;
  if (rank_of(obsolete_.group()) != rank_of(group))
    return rank_of(obsolete_.group()) < rank_of(group);
  const auto place_of = [&](search::NodeId node) {
    return std::pair(
        distance(trading_worlds_[world_of(group.origin)].hex, trading_worlds_[world_of(node)].hex),
        node);
  };
  return place_of(obsolete_.partner()) <= place_of(partner);
}

std::span<const search::NodeId> Follower::up_to_next_obsolete(
    const PairGroup& group, std::span<const search::NodeId> partners) const {
  const auto is_in_step = [&](search::NodeId partner) {
    return !has_obsolete_before(group, partner);
  };
  return {partners.begin(), std::ranges::partition_point(partners, is_in_step)};
}

/// The last segment, if that is of `group` and is not taken over. Otherwise a new one.
Alignment::Segment& Follower::searched_segment(const PairGroup& group, Alignment& alignment) {
  const bool is_same_group = std::exchange(segment_rank_, rank_of(group)) == rank_of(group);
  auto& segments = alignment.segments;
  if (!is_same_group || segments.empty() || segments.back().is_taken_over) segments.emplace_back();
  return segments.back();
}

void Follower::pass_obsolete(Alignment& alignment) {
  pass_earlier(obsolete_.group(), alignment);
  obsolete_.pop();
}

/// Passes the earlier run's next pair, which is not taken over.
void Follower::pass_earlier(const PairGroup& group, Alignment& alignment) {
  searched_segment(group, alignment).earlier += pair_log_.outcomes[pair_].is_route() ? 1 : 0;
  for (; !has_given_up_ && pair_log_.discounts[discount_].pair == pair_; ++discount_) {
    differences_.discount_earlier(pair_log_.discounts[discount_].link);
  }
  ++pair_;
}

/// No obsolete pair lies among these. Returns how many are taken over.
std::size_t Follower::take_over_while_proven(search::NodeId origin,
                                             std::span<const search::NodeId> partners,
                                             RouteForest& forest) {
  differences_.compare();
  std::uint32_t count = 0;
  for (const search::NodeId partner : partners) {
    const std::size_t pair = pair_ + count;
    if (is_altered(partner) ||
        !differences_.clears(origin, partner, pair_log_.outcomes[pair].most_cost())) {
      break;
    }
    for (; pair_log_.discounts[discount_].pair == pair; ++discount_) {
      const search::LinkId link = pair_log_.discounts[discount_].link;
      pending_costs_.set({link, differences_.discount_both(link)});
      forest.pair_log.discounts.push_back({forest.pair_log.next_pair() + count, link});
    }
    ++count;
  }
  if (count > 0) record(origin, partners.first(count), forest);
  return count;
}

/// Passes the earlier run's next pairs, and gives them to the forest.
void Follower::record(search::NodeId origin, std::span<const search::NodeId> taken,
                      RouteForest& forest) {
  const auto outcomes = std::span(pair_log_.outcomes).subspan(pair_, taken.size());
  forest.pair_log.outcomes.insert(forest.pair_log.outcomes.end(), outcomes.begin(), outcomes.end());
  pair_ += taken.size();
  taken_ += taken.size();

  // Those that were too long are overwritten, as a branch here would often be mispredicted.
  auto& ends = forest.alignment.ends;
  const std::size_t first = ends.size();
  std::size_t end = first;
  ends.resize(first + taken.size());
  for (const PairOutcome* outcome = outcomes.data(); const search::NodeId partner : taken) {
    ends[end] = {world_of(origin), world_of(partner)};
    end += outcome++->is_route() ? 1 : 0;
  }
  ends.resize(end);
  auto& segments = forest.alignment.segments;
  if (segments.empty() || !segments.back().is_taken_over)
    segments.push_back({.is_taken_over = true});
  segments.back().earlier += static_cast<std::uint32_t>(end - first);
}

/// Asks whether proving still pays, and whether fresh clearances would.
void Follower::review() {
  const std::size_t passed = taken_ + searched_;
  const std::size_t all = pair_log_.outcomes.size();
  has_given_up_ = passed > all / earliest_review && passed < all / latest_review &&
                  searched_ > passed / fewest_passed_a_pair_searched;
  if (differences_.is_stale() &&
      searched_ - searched_at_refresh_ > altered_.size() / worlds_a_pair_searched) {
    differences_.refresh();
    searched_at_refresh_ = searched_;
  }
}

}  // namespace starlane::trade

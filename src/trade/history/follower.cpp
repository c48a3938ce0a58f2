#include "trade/history/follower.hpp"

#include <algorithm>
#include <cassert>
#include <ranges>
#include <utility>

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

/// Each look ahead starts the clearances over, and a longer one makes them lower. Early discounts
/// change the most, so it takes in a quarter as many as have passed, and a 256th of all at least.
constexpr std::size_t passed_a_discount_foreseen = 4;
constexpr std::size_t shortest_look_ahead = 256;

}  // namespace

Follower::Follower(const BaseRun& base, const PreparedGalaxy& own, const PairChanges& changes,
                   const Rules& rules)
    : earlier_hexes_(hexes_of(base.trading_worlds)),
      own_hexes_(hexes_of(own.trading_worlds)),
      altered_(changes.altered),
      obsolete_(changes.obsolete),
      differences_(base, own, changes.numbers, rules),
      pending_costs_(own.links.graph.links().size()),
      log_(base.log) {}

std::size_t Follower::take_over(const PairGroup& group, std::span<const search::NodeId> partners,
                                RouteForest& forest) {
  for (std::span rest = partners; !rest.empty();) {
    while (has_obsolete_before(group, rest.front())) pass_obsolete(forest.alignment);
    const bool is_in_both = !is_altered(group.origin) && !is_altered(rest.front());
    const std::size_t taken = is_in_both && !has_given_up_
                                  ? count_proven(group.origin, up_to_next_obsolete(group, rest))
                                  : 0;
    if (taken == 0) {
      searched_segment(rank_of(group, own_hexes_), forest.alignment);
      if (is_in_both) pass_earlier(rank_of(group, own_hexes_), forest.alignment);
      return partners.size() - rest.size();
    }
    record(taken, forest);
    rest = rest.subspan(taken);
  }
  return partners.size();
}

void Follower::searched(RouteForest& forest) {
  const auto& [outcomes, discounts] = forest.pair_log;
  if (outcomes.back().is_route()) ++forest.alignment.segments.back().own;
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
  assert(pair_ == log_->outcomes.size());
}

/// An obsolete pair also comes before our own pair of the same worlds.
bool Follower::has_obsolete_before(const PairGroup& group, search::NodeId partner) const {
  if (obsolete_.empty()) return false;
  const Rank earlier = rank_of(obsolete_.group(), earlier_hexes_);
  const Rank own = rank_of(group, own_hexes_);
  if (earlier != own) return earlier < own;
  const auto place_of = [&](Hex hex) { return std::pair(distance(own.second, hex), hex); };
  return place_of(earlier_hexes_[world_of(obsolete_.partner())]) <=
         place_of(own_hexes_[world_of(partner)]);
}

std::span<const search::NodeId> Follower::up_to_next_obsolete(
    const PairGroup& group, std::span<const search::NodeId> partners) const {
  const auto is_in_step = [&](search::NodeId partner) {
    return !has_obsolete_before(group, partner);
  };
  return {partners.begin(), std::ranges::partition_point(partners, is_in_step)};
}

/// The last segment, if that is of the same group and is not taken over. Otherwise a new one.
Alignment::Segment& Follower::searched_segment(Rank rank, Alignment& alignment) {
  const bool is_same_group = std::exchange(segment_rank_, rank) == rank;
  auto& segments = alignment.segments;
  if (!is_same_group || segments.empty() || segments.back().is_taken_over) segments.emplace_back();
  return segments.back();
}

void Follower::pass_obsolete(Alignment& alignment) {
  pass_earlier(rank_of(obsolete_.group(), earlier_hexes_), alignment);
  obsolete_.pop();
}

/// Passes the earlier run's next pair, which is not taken over.
void Follower::pass_earlier(Rank rank, Alignment& alignment) {
  searched_segment(rank, alignment).earlier += log_->outcomes[pair_].is_route() ? 1 : 0;
  if (!has_given_up_) look_ahead(1);
  for (; !has_given_up_ && log_->discounts[discount_].pair == pair_; ++discount_) {
    const auto [pair, link, price] = log_->discounts[discount_];
    differences_.discount_earlier(differences_.link_for(link), price);
  }
  ++pair_;
}

/// Makes the clearances hold for the earlier run's next `pairs`, or as many as it has.
void Follower::look_ahead(std::size_t pairs) {
  const auto& discounts = log_->discounts;
  const std::size_t end = std::min(pair_ + pairs, log_->outcomes.size());
  if (discounts[foreseen_].pair >= end) return;
  const std::size_t more =
      std::max(foreseen_ / passed_a_discount_foreseen, discounts.size() / shortest_look_ahead);
  for (const std::size_t enough = std::min(foreseen_ + more, discounts.size() - 1);
       foreseen_ < enough || discounts[foreseen_].pair < end; ++foreseen_) {
    const auto [pair, link, price] = discounts[foreseen_];
    differences_.foresee(differences_.link_for(link), price);
  }
  differences_.refresh();
  searched_at_refresh_ = searched_;
}

/// How many of the first `partners` can be taken over. No obsolete pair lies among them.
std::size_t Follower::count_proven(search::NodeId origin,
                                   std::span<const search::NodeId> partners) {
  look_ahead(partners.size());
  differences_.compare();
  const PairOutcome* const outcomes = &log_->outcomes[pair_];
  std::size_t count = 0;
  for (; count < partners.size() && !is_altered(partners[count]); ++count) {
    if (!differences_.clears(origin, partners[count], outcomes[count].most_cost())) break;
  }
  return count;
}

/// Passes the earlier run's next pairs, and gives them to the forest.
void Follower::record(std::size_t taken, RouteForest& forest) {
  auto& [own_outcomes, own_discounts] = forest.pair_log;
  for (; log_->discounts[discount_].pair < pair_ + taken; ++discount_) {
    const auto [pair, earlier_link, price] = log_->discounts[discount_];
    const search::LinkId link = differences_.link_for(earlier_link);
    differences_.discount_both(link, price);
    pending_costs_.set({link, Cost{price}});
    own_discounts.push_back({static_cast<std::uint32_t>(own_outcomes.size() + pair - pair_), link});
  }
  const auto outcomes = std::span(log_->outcomes).subspan(pair_, taken);
  own_outcomes.insert(own_outcomes.end(), outcomes.begin(), outcomes.end());
  pair_ += taken;
  taken_ += taken;

  auto& segments = forest.alignment.segments;
  if (segments.empty() || !segments.back().is_taken_over)
    segments.push_back({.is_taken_over = true});
  std::uint32_t routes = 0;
  for (const PairOutcome outcome : outcomes) routes += outcome.is_route() ? 1 : 0;
  segments.back().earlier += routes;
}

/// Asks whether proving still pays, and whether fresh clearances would.
void Follower::review() {
  const std::size_t passed = taken_ + searched_;
  const std::size_t all = log_->outcomes.size();
  has_given_up_ = passed > all / earliest_review && passed < all / latest_review &&
                  searched_ > passed / fewest_passed_a_pair_searched;
  if (differences_.is_stale() &&
      searched_ - searched_at_refresh_ > altered_.size() / worlds_a_pair_searched) {
    differences_.refresh();
    searched_at_refresh_ = searched_;
  }
}

}  // namespace starlane::trade

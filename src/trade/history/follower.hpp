#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

#include "trade/history/base_run.hpp"
#include "trade/history/link_costs.hpp"
#include "trade/history/link_differences.hpp"
#include "trade/pairs/pair_queue.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// What a follower reads of its own run. All of it must outlive the follower.
struct OwnRun {
  const Galaxy& galaxy;
  const Rules& rules;
  const PreparedGalaxy& prepared;
  const Pairs& pairs;
};

/// Reads the pair log of a base run in step with our own run. It *takes over* each pair for which
/// it can prove that a search would find the same path, cost and load. See docs/what-ifs.md.
///
/// Both runs have the same pairs in the same order, but for those of a few `altered_worlds`. Our
/// pairs of those worlds are searched for. The base run's are *obsolete*, and are passed over.
///
/// Invariant: before each pair, `LinkDifferences` has every link's cost in both runs at that point.
/// The pair is taken over if its earlier cost is less than the clearances of its two worlds
/// together. No path over a link that differs costs less than those, in either run. So both runs
/// have the same least-cost paths, and the tie rule picks the same one. It is too long in both or
/// in neither, and discounts the same links by the same amounts.
///
/// The proof needs no path, so it covers the pairs that were too long, whose paths nobody keeps.
class Follower {
 public:
  /// Null if the pair log is not whole, or our own run has no pairs.
  static std::unique_ptr<Follower> of(BaseRun base, const OwnRun& own, int threads);

  Follower(BaseRun base, const OwnRun& own, IdVector<WorldId, bool> altered, Pairs obsolete);
  Follower(const Follower&) = delete;
  Follower& operator=(const Follower&) = delete;

  /// Adds to the forest's pair log and alignment the first of `partners` as far as they can be
  /// taken over, and returns how many. They are the rest of `group`. If one is left, `searched`
  /// must follow.
  std::size_t take_over(const PairGroup& group, std::span<const search::NodeId> partners,
                        RouteForest& forest);
  /// Hears that the pair is in the forest and its pair log.
  void searched(RouteForest& forest);
  /// Hears that our own run has no more pairs.
  void finish(RouteForest& forest);

  /// The discounts that were taken over since the last search, which the graph has yet to get.
  std::span<const LinkCost> pending_costs() const { return pending_costs_.all(); }

 private:
  /// Groups come in this order.
  using Rank = std::pair<int, search::NodeId>;
  static Rank rank_of(const PairGroup& group) { return {-group.btn, group.origin}; }

  bool is_altered(search::NodeId node) const { return altered_[world_of(node)]; }
  bool has_obsolete_before(const PairGroup& group, search::NodeId partner) const;
  std::span<const search::NodeId> up_to_next_obsolete(
      const PairGroup& group, std::span<const search::NodeId> partners) const;
  Alignment::Segment& searched_segment(const PairGroup& group, Alignment& alignment);
  void pass_obsolete(Alignment& alignment);
  void pass_earlier(const PairGroup& group, Alignment& alignment);
  std::size_t take_over_while_proven(search::NodeId origin,
                                     std::span<const search::NodeId> partners, RouteForest& forest);
  void record(search::NodeId origin, std::span<const search::NodeId> taken, RouteForest& forest);
  void review();

  const TradingWorlds& trading_worlds_;
  IdVector<WorldId, bool> altered_;
  Pairs all_obsolete_;
  PairQueue obsolete_;
  LinkDifferences differences_;
  LinkCosts pending_costs_;

  PairLog pair_log_;
  std::size_t pair_ = 0;      ///< The earlier run's next,
  std::size_t discount_ = 0;  ///< and the first of its discounts or of a later one's.
  Rank segment_rank_;         ///< Of the last segment that is not taken over.

  // These count pairs.
  std::size_t taken_ = 0;
  std::size_t searched_ = 0;
  std::size_t searched_at_refresh_ = 0;
  bool has_given_up_ = false;  ///< So little is proven that every pair is now searched for.
};

}  // namespace starlane::trade

#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

#include "trade/history/divergence.hpp"
#include "trade/history/precedent.hpp"
#include "trade/history/price_list.hpp"
#include "trade/pairs/pair_queue.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// What an heir reads of its own run. All of it must outlive the heir.
struct OwnRun {
  const Galaxy& galaxy;
  const Rules& rules;
  const Groundwork& groundwork;
  const Pairs& pairs;
};

/// Walks an earlier run's trail in step with our own run, and takes over each pair that provably
/// *stands*: whose path, cost and load a search would find again.
///
/// Both runs have the same pairs in the same order, but for those of a few `altered_worlds`. Ours
/// of that kind are searched for, and the earlier run's have *lapsed*.
///
/// Invariant: before each pair, the `Divergence` has every link's cost in both runs at that point.
/// The pair stands if its earlier cost is less than the clearances of its two worlds together. No
/// path over a link that differs costs less than those, in either run. So both runs have the same
/// least-cost paths, and the tie rule picks the same one. It is too long in both or in neither, and
/// discounts the same links by the same amounts.
///
/// The proof needs no path, so it covers the pairs that were too long, whose paths nobody keeps.
class Heir {
 public:
  /// Null if the trail is not whole, or our own run has no pairs.
  static std::unique_ptr<Heir> of(Precedent precedent, const OwnRun& own, int threads);

  Heir(Precedent precedent, const OwnRun& own, IdVector<WorldId, bool> altered, Pairs lapsed);
  Heir(const Heir&) = delete;
  Heir& operator=(const Heir&) = delete;

  /// Adds to the forest's trail and lineage the first of `partners` as far as they stand, and
  /// returns how many. They are the rest of `group`. If one is left, `searched` must follow.
  std::size_t take_over(const PairGroup& group, std::span<const search::NodeId> partners,
                        RouteForest& forest);
  /// Hears that the pair is in the forest and its trail.
  void searched(RouteForest& forest);
  /// Hears that our own run has no more pairs.
  void finish(RouteForest& forest);

  /// The discounts that were taken over since the last search, which the graph has yet to get.
  std::span<const Price> arrears() const { return arrears_.all(); }

 private:
  /// Groups come in this order.
  using Rank = std::pair<int, search::NodeId>;
  static Rank rank_of(const PairGroup& group) { return {-group.btn, group.origin}; }

  bool is_altered(search::NodeId node) const { return altered_[world_of(node)]; }
  bool has_lapse_before(const PairGroup& group, search::NodeId partner) const;
  std::span<const search::NodeId> up_to_next_lapse(const PairGroup& group,
                                                   std::span<const search::NodeId> partners) const;
  Lineage::Stretch& searched_stretch(const PairGroup& group, Lineage& lineage);
  void pass_lapsed(Lineage& lineage);
  void pass_earlier(const PairGroup& group, Lineage& lineage);
  std::size_t adopt_while_standing(search::NodeId origin, std::span<const search::NodeId> partners,
                                   RouteForest& forest);
  void record(search::NodeId origin, std::span<const search::NodeId> adopted, RouteForest& forest);
  void review();

  const Traders& traders_;
  IdVector<WorldId, bool> altered_;
  Pairs all_lapsed_;
  PairQueue lapsed_;
  Divergence divergence_;
  PriceList arrears_;

  Trail trail_;
  std::size_t pair_ = 0;      ///< The earlier run's next,
  std::size_t discount_ = 0;  ///< and the first of its discounts or of a later one's.
  Rank stretch_rank_;         ///< Of the last stretch that does not stand.

  // These count pairs.
  std::size_t taken_ = 0;
  std::size_t searched_ = 0;
  std::size_t searched_at_refresh_ = 0;
  bool has_given_up_ = false;  ///< So little stands that every pair is searched for, unasked.
};

}  // namespace starlane::trade

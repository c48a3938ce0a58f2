#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

#include "trade/history/base_run.hpp"
#include "trade/history/link_costs.hpp"
#include "trade/history/link_differences.hpp"
#include "trade/history/pair_changes.hpp"
#include "trade/pairs/pair_queue.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// Reads the pair log of a base run in step with our own run. It *takes over* each pair for which
/// it can prove that a search would find the same path, cost and load. See docs/what-ifs.md.
///
/// Both runs have the same pairs in the same order, but for those of a few `altered_worlds`. Our
/// pairs of those worlds are searched for. The base run's, and its pairs of worlds that were
/// removed, are *obsolete*, and are passed over.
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
  /// `own`, `changes` and `rules` must outlive this.
  Follower(const BaseRun& base, const PreparedGalaxy& own, const PairChanges& changes,
           const Rules& rules);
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
  // The two runs may number their worlds differently, so their pairs are compared by hexes.
  using Hexes = IdVector<WorldId, Hex>;
  /// Groups come in this order.
  using Rank = std::pair<int, Hex>;
  static Rank rank_of(const PairGroup& group, const Hexes& hexes) {
    return {-group.btn, hexes[world_of(group.origin)]};
  }

  bool is_altered(search::NodeId node) const { return altered_[world_of(node)]; }
  bool has_obsolete_before(const PairGroup& group, search::NodeId partner) const;
  std::span<const search::NodeId> up_to_next_obsolete(
      const PairGroup& group, std::span<const search::NodeId> partners) const;
  Alignment::Segment& searched_segment(Rank rank, Alignment& alignment);
  void pass_obsolete(Alignment& alignment);
  void pass_earlier(Rank rank, Alignment& alignment);
  void look_ahead(std::size_t pairs);
  std::size_t count_proven(search::NodeId origin, std::span<const search::NodeId> partners);
  void record(std::size_t taken, RouteForest& forest);
  void review();

  Hexes earlier_hexes_;
  Hexes own_hexes_;
  const IdVector<WorldId, bool>& altered_;
  PairQueue obsolete_;
  LinkDifferences differences_;
  LinkCosts pending_costs_;

  std::shared_ptr<const PricedLog> log_;
  std::size_t pair_ = 0;      ///< The earlier run's next,
  std::size_t discount_ = 0;  ///< and the first of its discounts or of a later one's.
  std::size_t foreseen_ = 0;  ///< The first discount that `differences_` has not heard of.
  Rank segment_rank_;         ///< Of the last segment that is not taken over.

  // These count pairs.
  std::size_t taken_ = 0;
  std::size_t searched_ = 0;
  std::size_t searched_at_refresh_ = 0;
  bool has_given_up_ = false;  ///< So little is proven that every pair is now searched for.
};

}  // namespace starlane::trade

#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "trade/groundwork.hpp"
#include "trade/history/discount_set.hpp"
#include "trade/history/divergence.hpp"
#include "trade/history/precedent.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// Walks an earlier run's trail in step with our own run, and takes over each group of pairs that
/// provably *stands*: whose paths, costs and loads a search would find again.
///
/// Invariant: between groups, the `Divergence` has each link's cost in both runs at that point in
/// the order of pairs. Let h be its clearances before a group with origin o, and K the clearance of
/// o after the earlier run's discounts for that group. The group stands if both runs have the same
/// pairs in it, of worlds that trade alike, and each partner p had an earlier cost
///
///     d(p) < K + h(p).                                                                       (*)
///
/// Proof, by induction on the pairs. Say those before p stood, and let X be the worlds on their
/// paths. Then the same links differ as at the start, only links within X have fallen, and d, the
/// earlier run's least costs from o, has only fallen. Say also that (*) holds throughout X.
///
///  1. Take a path to p, in either run, over a link that differs. To the middle of the first such
///     link it costs K or more. From the middle of the last it reaches a first world y that is p or
///     in X, over links that have not fallen, and so for h(y) or more. By (*) the earlier run has a
///     cheaper way to y, and from y on the runs agree. So the path costs more than d(p).
///  2. Hence both runs have the same least-cost paths to p, and the tie rule picks the same one.
///     It is too long in both or in neither, and discounts the same links by the same amounts.
///  3. A world x that this adds to X is followed on the path by a first y that is p or in X, at a
///     cost c that has not fallen. As h(y) <= h(x) + c and d(y) = d(x) + c, (*) holds for x too.
///
/// Lower clearances only make (*) harder to meet. The proof needs no path, so it covers the pairs
/// that were too long, whose paths nobody keeps.
class Heir {
 public:
  /// Null if the trail is not whole, or our own run has no pairs. `own` must outlive it.
  static std::unique_ptr<Heir> of(Precedent precedent, const Galaxy& galaxy, const Groundwork& own);

  Heir(Groundwork earlier, Trail trail, const search::Graph& own, IdVector<WorldId, bool> altered);

  /// Hears of every group in turn. If it stands, this adds it to the forest's trail and lineage.
  /// If not, `searched` must follow, once the group is in the forest and its trail.
  bool take_over(const PairGroup& group, RouteForest& forest);
  void searched(std::span<const ForestRoute> routes, RouteForest& forest);
  /// Hears that our own run has no more groups.
  void finish(RouteForest& forest);

  /// The discounts that were taken over since the last search, which the graph has yet to get.
  std::span<const Discount> arrears() const { return arrears_.all(); }

 private:
  /// The earlier run's next group.
  const PairGroup* next() const { return group_ < groups_.size() ? &groups_[group_] : nullptr; }
  std::span<const Footprint> footprints() const;
  std::span<const Discount> discounts() const;
  std::uint32_t earlier_routes() const;
  void advance();

  void lower_earlier();
  void drop_next(RouteForest& forest);
  bool prove(const PairGroup& group);
  Cost clearance_needed(const PairGroup& group);
  void adopt(const PairGroup& group, RouteForest& forest);

  std::vector<PairGroup> groups_;
  Trail trail_;
  IdVector<WorldId, bool> altered_;  ///< Those that do not trade alike in both runs.
  Divergence divergence_;
  DiscountSet arrears_;
  std::size_t group_ = 0;
  std::size_t footprint_ = 0;
  std::size_t discount_ = 0;

  // These count pairs.
  std::size_t taken_ = 0;
  std::size_t searched_ = 0;
  std::size_t searched_at_refresh_ = 0;
  bool has_given_up_ = false;  ///< So little stands that every group is searched, unasked.
};

}  // namespace starlane::trade

#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/graph/graph.hpp"
#include "search/queues/bucket_queue.hpp"
#include "trade/history/trail.hpp"

namespace starlane::trade {

/// Follows the links of two runs on the same worlds, an earlier one and our own. A link *differs*
/// while it has another cost in each, or exists in only one. A world's *clearance* is the cost from
/// it to the middle of the nearest such link, with every link at the lower of its two costs.
///
/// Clearances are the labels of one search that begins at all those links and stays open. Costs
/// only fall, so a discount just opens the link's ends again, and the search goes on only as far as
/// a question needs. A link that ceases to differ leaves clearances too low until `refresh`.
class Divergence {
 public:
  /// `own` must outlive this. It may drop dead links, and may learn of discounts late.
  Divergence(const search::Graph& earlier, const search::Graph& own);

  /// A discount of the earlier run in terms of the links here: our own, then those that we lack.
  Discount translated(Discount earlier) const { return {link_for_[earlier.link], earlier.price}; }

  void lower_earlier(Discount discount);
  void lower_own(Discount discount);
  /// Judges whether the links that were lowered now differ. Until then they count as before.
  void compare();

  /// Goes on with the search until the clearances up to `radius` are exact.
  void measure(Cost radius);
  /// Never too high, right after `measure`. Across a link it changes by at most the link's cost.
  Cost clearance(search::NodeId node) const { return std::min(labels_[node], measured_); }
  /// The most that measuring can raise the clearance to.
  Cost most_clearance(search::NodeId node) const { return labels_[node]; }

  /// Whether `refresh` might raise a clearance.
  bool is_stale() const { return stale_; }
  /// Starts the search over.
  void refresh();

 private:
  static constexpr std::int32_t absent = 0;

  struct Link {
    search::NodeId a;
    search::NodeId b;
    std::int32_t earlier = absent;
    std::int32_t own = absent;
    bool differs = false;
  };

  void lower(Discount discount);
  void compare(search::LinkId id);
  void offer(search::NodeId node, Cost cost);

  const search::Graph* own_;
  IdVector<search::LinkId, search::LinkId> link_for_;  ///< Each link of the earlier run.
  IdVector<search::LinkId, Link> links_;
  IdVector<search::LinkId, std::int32_t> lowest_;  ///< Apart, as the search reads nothing else.
  std::vector<search::LinkId> lowered_;
  IdVector<search::NodeId, Cost> labels_;
  IdVector<search::NodeId, bool> open_;
  search::BucketQueue queue_;
  Cost measured_;  ///< Labels below this are exact.
  bool stale_ = false;
};

}  // namespace starlane::trade

#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/queues/bucket_queue.hpp"
#include "trade/prepared_galaxy.hpp"

namespace starlane::trade {

/// Follows the links of two runs on the same worlds, an earlier one and our own. A link *differs*
/// while it has another cost in each, or exists in only one. A world's *clearance* is the cost from
/// it to the middle of the nearest such link, with no link dearer than it is in either run.
///
/// Clearances are the labels of one search that begins at all those links and stays open. Costs
/// only fall, so a discount just opens the link's ends again, and the search goes on only as far as
/// a question needs. A link that ceases to differ leaves clearances too low until `refresh`.
class LinkDifferences {
 public:
  /// `own` and `rules` must outlive this. That graph may drop dead links, and may learn of
  /// discounts late.
  LinkDifferences(const search::Graph& earlier, const PreparedGalaxy& own, const Rules& rules);

  /// A link of the earlier run among the links here: our own, then those that we lack.
  search::LinkId link_for(search::LinkId earlier) const { return link_for_[earlier]; }

  void discount_earlier(search::LinkId id);
  void discount_own(search::LinkId id);
  /// For a link that does not differ. Returns its new cost.
  Cost discount_both(search::LinkId id);
  /// Judges whether the links that were discounted in one run now differ. Comes before `clears`.
  void compare();

  /// If true, every path between `a` and `b` over a link that differs costs more than `cost`, in
  /// either run.
  bool clears(search::NodeId a, search::NodeId b, Cost cost) {
    return is_proven(a, b, cost) || measure_until_proven(a, b, cost);
  }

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
    std::int32_t floor = 0;
    Parsecs length;
    bool differs = false;
  };

  bool is_proven(search::NodeId a, search::NodeId b, Cost cost) const {
    return std::min(labels_[a], measured_) + std::min(labels_[b], measured_) > cost;
  }

  bool measure_until_proven(search::NodeId a, search::NodeId b, Cost cost);
  void measure(Cost radius);
  void discount(search::LinkId id, std::int32_t& price);
  void compare(search::LinkId id);
  void offer(search::NodeId node, Cost cost);

  const search::Graph* own_;
  const Rules* rules_;
  IdVector<search::LinkId, search::LinkId> link_for_;
  IdVector<search::LinkId, Link> links_;
  IdVector<search::LinkId, std::int32_t> lowest_;  ///< What the search counts for each link.
  std::vector<search::LinkId> uncompared_;
  IdVector<search::NodeId, Cost> labels_;
  IdVector<search::NodeId, bool> open_;
  search::BucketQueue queue_;
  Cost measured_ = search::infinite_cost;  ///< No open node has a lower label.
  bool stale_ = false;
};

}  // namespace starlane::trade

#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <vector>

#include "search/queues/bucket_queue.hpp"
#include "trade/history/base_run.hpp"
#include "trade/history/renumbering.hpp"

namespace starlane::trade {

/// Follows the links of two runs, an earlier one and our own. A link *differs*
/// while it has another cost in each, or exists in only one. A world's *clearance* is the cost from
/// it to the middle of the nearest such link, with no link dearer than it is in either run.
///
/// Clearances are the labels of one search that begins at all those links and stays open, and that
/// goes on only as far as a question needs. The links on its way cost the same in both runs. It
/// takes them at what they will cost in the earlier run a little later, so no discount calls for a
/// repair until then. A link that ceases to differ leaves clearances too low until `refresh`.
class LinkDifferences {
 public:
  /// `own` and `rules` must outlive this. That graph may drop dead links, and may learn of
  /// discounts late.
  LinkDifferences(const BaseRun& earlier, const PreparedGalaxy& own, const Renumbering& numbers,
                  const Rules& rules);

  /// A link of the earlier run among the links here: our own, then those that we lack.
  search::LinkId link_for(search::LinkId earlier) const { return link_for_[earlier]; }

  /// Hears that a link of the earlier run will fall to `price`. This comes before its discount, and
  /// `refresh` comes after this.
  void foresee(search::LinkId id, std::int32_t price) { lowest_[id] = price; }

  void discount_earlier(search::LinkId id, std::int32_t price);
  void discount_own(search::LinkId id);
  /// For a link that does not differ.
  void discount_both(search::LinkId id, std::int32_t price) {
    assert(prices_[id].own == prices_[id].earlier && lowest_[id] <= price);
    prices_[id] = {price, price};
  }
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

  struct Prices {
    std::int32_t earlier = absent;
    std::int32_t own = absent;
  };

  /// By our own numbers. An end that was removed is none.
  const search::Link& link_of(search::LinkId id) const {
    const auto& own = own_->links();
    return id.value < own.size() ? own[id] : lacking_[id.value - own.size()];
  }

  bool is_proven(search::NodeId a, search::NodeId b, Cost cost) const {
    return std::min(labels_[a], measured_) + std::min(labels_[b], measured_) > cost;
  }

  bool measure_until_proven(search::NodeId a, search::NodeId b, Cost cost);
  void measure(Cost radius);
  void compare(search::LinkId id);
  void offer(search::NodeId node, Cost cost);

  const search::Graph* own_;
  const TradingWorlds* worlds_;
  const Rules* rules_;
  IdVector<search::LinkId, search::LinkId> link_for_;
  std::vector<search::Link> lacking_;
  IdVector<search::LinkId, Prices> prices_;
  /// The links that differ, or did at some time since the last refresh; and a flag for each of
  /// them.
  std::vector<search::LinkId> differing_;
  IdVector<search::LinkId, bool> differs_;
  IdVector<search::LinkId, std::int32_t> lowest_;  ///< What the search counts for each link.
  std::vector<search::LinkId> uncompared_;
  IdVector<search::NodeId, Cost> labels_;
  IdVector<search::NodeId, bool> open_;
  search::BucketQueue queue_;
  Cost measured_ = search::infinite_cost;  ///< No open node has a lower label.
  bool stale_ = false;
};

}  // namespace starlane::trade

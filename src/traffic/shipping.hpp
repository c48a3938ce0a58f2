#pragma once

#include <cstdint>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "traffic/courier_links.hpp"
#include "traffic/figures/danger.hpp"
#include "traffic/figures/sailings.hpp"

namespace starlane::traffic {

/// A link, as one of its ends sees it.
struct Service {
  WorldId neighbour;
  Sailings sailings;
};

/// A run's trade as ships. Each figure is worked out when it is asked for, so a question about one
/// world costs little. It never changes, so threads may share it.
class Shipping {
 public:
  /// `galaxy` and `results` must outlive it.
  Shipping(const Galaxy& galaxy, const trade::Results& results, Rules rules,
           const trade::Rules& trade_rules, trade::FigureRules figure_rules);
  Shipping(const Shipping&) = delete;
  Shipping& operator=(const Shipping&) = delete;

  const Galaxy& galaxy() const { return galaxy_; }
  const trade::Results& results() const { return results_; }
  const Rules& rules() const { return rules_; }

  /// The world's links that carry trade or couriers, in world order.
  std::vector<Service> services_at(WorldId world, const CourierLinks& couriers = {}) const;

  /// The calls a year by tramps that work no route.
  int strays_at(WorldId world) const;

  /// The calls a year of each class, the strays among them.
  ShipCounts calls_at(WorldId world, const CourierLinks& couriers = {}) const;

  Danger danger_at(WorldId world) const { return danger_at(world, calls_at(world)); }
  /// The same, for a caller that has the world's calls already.
  Danger danger_at(WorldId world, const ShipCounts& calls) const {
    return rater_.danger_at(world, calls);
  }

 private:
  const Galaxy& galaxy_;
  const trade::Results& results_;
  Rules rules_;
  DangerRater rater_;
  std::vector<std::uint32_t> first_link_;  ///< In `links_`, by world, with one more at the end.
  std::vector<std::uint32_t> links_;       ///< Places in the results; each link at both ends.
};

}  // namespace starlane::traffic

#include "campaign/markets/voyage.hpp"

#include <cstdint>

namespace starlane::campaign {

VoyagePlan plan_voyage(const TravelGalaxy& travel, const journey::Options& options,
                       const market::Terms& terms, const market::VoyageOrder& order,
                       const journey::Journey& quickest, Observer& observer) {
  VoyagePlan plan{order};
  if (quickest.status == journey::Status::no_route) return plan;
  if (quickest.optimal) {
    plan.quickest = market::trade_along(travel.galaxy(), options, terms, quickest);
    if (quickest.jumps > order.most_jumps) return plan;
  } else {
    observer.note(
        "A voyage is always exact: the search's weight and budget only keep it from being "
        "compared with the quickest way.");
  }
  const auto best_for = [&](const market::VoyageOrder& wanted) {
    return market::best_voyage(travel.galaxy(), options, terms, wanted,
                               [&](std::int64_t done, std::int64_t total) {
                                 observer.advance("Planning the voyage", done, total);
                               });
  };
  plan.best = best_for(order);
  if (plan.best && plan.best->backtracks()) {
    plan.without_backtracking = best_for({order.waypoints, order.most_jumps, false});
  }
  return plan;
}

}  // namespace starlane::campaign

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
  const auto progress = [&](std::int64_t done, std::int64_t total) {
    observer.advance("Planning the voyage", done, total);
  };
  const auto best_for = [&](bool may_backtrack) {
    const int known_jumps = quickest.status == journey::Status::found ? quickest.jumps : 0;
    return market::best_voyage(travel.galaxy(), options, terms,
                               {order.waypoints, order.most_jumps, may_backtrack, known_jumps},
                               progress, observer.cancellation());
  };
  plan.best = best_for(order.may_backtrack);
  if (plan.best && plan.best->backtracks()) plan.without_backtracking = best_for(false);
  return plan;
}

}  // namespace starlane::campaign

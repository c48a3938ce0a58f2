#include "campaign/markets/circuits.hpp"

#include <fmt/core.h>

#include <cstdint>

#include "base/remedy.hpp"
#include "campaign/queries/world_filter.hpp"
#include "galaxy/world_names.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {

CircuitPlan plan_circuits(const TravelGalaxy& travel, const journey::Options& options,
                          const market::Terms& terms, const CircuitRequest& request,
                          Observer& observer) {
  const Galaxy& galaxy = travel.galaxy();
  const auto sectors = find_sectors(galaxy.sectors(), request.sectors);
  const auto subsectors = find_subsectors(galaxy, request.subsectors, request.sectors);
  const auto in_area = [&](Hex hex) {
    return (sectors.empty() || sectors.contains(sector_position(hex))) &&
           (subsectors.empty() || subsectors.contains(subsector_position(hex)));
  };
  market::CircuitOrder order{
      .in_area = in_area, .most_jumps = request.most_jumps, .count = request.count};
  if (request.through) order.through = WorldNames(galaxy).find(*request.through);

  const auto progress = [&](std::int64_t done, std::int64_t total) {
    observer.advance("Searching for circuits", done, total);
  };
  CircuitPlan plan{
      market::best_circuits(galaxy, options, terms, order, progress, observer.cancellation()),
      order.through, order.most_jumps, !sectors.empty() || !subsectors.empty()};
  if (plan.best.empty() && !plan.complete()) {
    const bool by_effort = plan.cutoff == market::Cutoff::effort;
    const std::string setting = by_effort ? "market.effort" : "search.most_states";
    throw RemediableError(ErrorKind::limit,
                          fmt::format("no circuit was found in the {} that {} allows",
                                      by_effort ? text::counted(terms.effort, "step")
                                                : text::counted(options.most_states, "state"),
                                      setting),
                          {.action = Remedy::Action::change_setting, .setting = setting});
  }
  return plan;
}

}  // namespace starlane::campaign

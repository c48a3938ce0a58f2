#include "campaign/traffic/figures.hpp"

#include <algorithm>
#include <functional>

#include "campaign/runs/access.hpp"
#include "trade/settings/figures.hpp"
#include "traffic/settings.hpp"

namespace starlane::campaign {

std::unique_ptr<const traffic::Shipping> shipping_of(const Campaign& campaign, const Run& run,
                                                     const trade::Results& results) {
  return std::make_unique<traffic::Shipping>(
      run.galaxy(), results, traffic::read_rules(campaign.settings), rules_of(run.info()),
      trade::read_figure_rules(campaign.settings));
}

TrafficFigures traffic_figures(const traffic::Shipping& shipping,
                               const traffic::CourierLinks& couriers, WorldId world) {
  const traffic::ShipCounts calls = shipping.calls_at(world, couriers);
  return {world, calls, shipping.danger_at(world, calls)};
}

WorldTraffic traffic_at(const traffic::Shipping& shipping, const traffic::CourierLinks& couriers,
                        WorldId world) {
  WorldTraffic whole{traffic_figures(shipping, couriers, world), shipping.strays_at(world),
                     shipping.services_at(world, couriers)};
  std::ranges::stable_sort(whole.services, std::greater{}, [](const traffic::Service& service) {
    return service.sailings.a_year().all();
  });
  return whole;
}

std::vector<TrafficFigures> traffic_of_worlds(const traffic::Shipping& shipping,
                                              const traffic::CourierLinks& couriers,
                                              const IdVector<WorldId, bool>& counted,
                                              Observer& observer) {
  std::vector<TrafficFigures> worlds;
  Cancellation cancellation = observer.cancellation();
  for (const WorldId id : counted.ids()) {
    cancellation.step();
    if (counted[id]) worlds.push_back(traffic_figures(shipping, couriers, id));
  }
  return worlds;
}

std::vector<LinkSailings> sailings_of_links(const traffic::Shipping& shipping,
                                            const traffic::CourierLinks& couriers,
                                            const IdVector<WorldId, bool>& counted,
                                            Observer& observer) {
  std::vector<LinkSailings> links;
  Cancellation cancellation = observer.cancellation();
  for (const WorldId a : counted.ids()) {
    cancellation.step();
    for (const auto& [b, sailings] : shipping.services_at(a, couriers)) {
      if (a < b && (counted[a] || counted[b])) links.push_back({a, b, sailings});
    }
  }
  return links;
}

}  // namespace starlane::campaign

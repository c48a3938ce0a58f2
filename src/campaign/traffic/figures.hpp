#pragma once

#include <memory>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/runs/run.hpp"
#include "traffic/shipping.hpp"

namespace starlane::campaign {

/// The ships of a run, under the settings in force. The run and its `results` must outlive them.
std::unique_ptr<const traffic::Shipping> shipping_of(const Campaign& campaign, const Run& run,
                                                     const trade::Results& results);

/// A world's ships a year, and its pirates.
struct TrafficFigures {
  WorldId id;
  traffic::ShipCounts calls;
  traffic::Danger danger;
};

TrafficFigures traffic_figures(const traffic::Shipping& shipping,
                               const traffic::CourierLinks& couriers, WorldId world);

/// The same, with where the ships come from.
struct WorldTraffic : TrafficFigures {
  int strays = 0;                          ///< Among the tramps.
  std::vector<traffic::Service> services;  ///< The busiest first.
};

WorldTraffic traffic_at(const traffic::Shipping& shipping, const traffic::CourierLinks& couriers,
                        WorldId world);

struct LinkSailings {
  WorldId a;  ///< Before `b` in world order.
  WorldId b;
  traffic::Sailings sailings;
};

/// In world order.
std::vector<TrafficFigures> traffic_of_worlds(const traffic::Shipping& shipping,
                                              const traffic::CourierLinks& couriers,
                                              const IdVector<WorldId, bool>& counted,
                                              Observer& observer);

/// The links that have an end that counts, by `a` and then `b`.
std::vector<LinkSailings> sailings_of_links(const traffic::Shipping& shipping,
                                            const traffic::CourierLinks& couriers,
                                            const IdVector<WorldId, bool>& counted,
                                            Observer& observer);

}  // namespace starlane::campaign

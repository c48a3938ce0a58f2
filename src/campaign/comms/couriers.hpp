#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "campaign/journeys/navigator.hpp"
#include "comms/carrying/news.hpp"

namespace starlane::campaign {

/// A run's networks, with what it takes to travel by them. It only refers to the first two.
struct Couriers {
  const Galaxy& home;  ///< The run's.
  const comms::Networks& networks;
  comms::Pace pace;
};

Couriers couriers_of(const Campaign& campaign, const Galaxy& home, const comms::Networks& networks);

struct News {
  Hex origin;
  Parsecs rating;            ///< The longest jump of the ships that carry it beyond the stations.
  std::optional<int> weeks;  ///< The most that were allowed.
  std::vector<comms::Hearing> hearings;
};

/// When the worlds of `galaxy`, which is the run's but for any anomalies, hear of an event at
/// `origin`. `options` are those of the ordinary ships.
News news_from(const Couriers& couriers, const Galaxy& galaxy, const journey::Options& options,
               Hex origin, std::optional<int> weeks, Observer& observer);

/// `ship` with the longest jump and the pace of the couriers, and without a tank.
journey::Options as_courier(const Couriers& couriers, const journey::Options& ship,
                            Observer& observer);

/// Plans journeys that keep to the networks, with `options` from `as_courier`. `galaxy` must
/// outlive the navigator.
std::unique_ptr<Navigator> courier_navigator(const Couriers& couriers, const Galaxy& galaxy,
                                             const journey::Options& options);

}  // namespace starlane::campaign

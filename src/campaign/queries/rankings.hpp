#pragma once

#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/areas.hpp"
#include "campaign/queries/profiles.hpp"
#include "campaign/queries/world_filter.hpp"
#include "campaign/traffic/figures.hpp"

namespace starlane::campaign {

/// Figures come greatest first, names ascending, and equals in world order.
enum class RankBy {
  credits,
  passengers,
  tons,
  routes,
  own_credits,
  through_credits,
  port_size,
  worlds,
  population,
  gwp,
  name,
  resource_units,
  shipyard_tons,
  naval_budget,
  battalions,
  habitability,
  port_budget,
  port_staff,
  ships,
  danger,
  tramps,
  freighters,
  bulk_carriers,
  superfreighters,
  liners,
  great_liners,
};

/// The words for them, which are the keys of the figures in reports.
const std::vector<std::pair<std::string, RankBy>>& rank_keys();

/// Whether it is one of the figures under `[figures]`.
inline bool is_world_figure(RankBy order) {
  return order >= RankBy::resource_units && order <= RankBy::port_staff;
}
/// Whether it is one of those under `[traffic]`.
inline bool is_traffic_figure(RankBy order) { return order >= RankBy::ships; }

struct Ranking {
  IdVector<WorldId, bool> counted;  ///< As `worlds_passing` gives them.
  std::optional<RankBy> order;      ///< By credits unless a listing has an order of its own.
  int limit = std::numeric_limits<int>::max();
  bool across_fields = false;  ///< For profiles: in one order, and not field by field.
};

// These throw `Error` for an order by a figure that their rows lack.

std::vector<WorldFigures> rank_worlds(const Campaign& campaign, Run& run, const Ranking& ranking,
                                      Observer& observer);

/// The worlds with any trade. Their through trade counts toward their order.
std::vector<WorldFigures> rank_ports(const Campaign& campaign, Run& run, const Ranking& ranking,
                                     Observer& observer);

/// The links that carry trade and have an end that counts.
std::vector<trade::LinkTrade> rank_links(Run& run, const Ranking& ranking, Observer& observer);

/// These two go by `ships` unless the ranking has an order.
std::vector<TrafficFigures> rank_traffic(const traffic::Shipping& shipping,
                                         const traffic::CourierLinks& couriers,
                                         const Ranking& ranking, Observer& observer);
std::vector<LinkSailings> rank_sailings(const traffic::Shipping& shipping,
                                        const traffic::CourierLinks& couriers,
                                        const Ranking& ranking, Observer& observer);

std::vector<Area> rank_areas(const Campaign& campaign, Run& run, Grouping grouping,
                             const Ranking& ranking, Observer& observer);

/// The order and the limit apply within each field, unless the ranking is across them. Without an
/// order, the groups come by value.
Profiles rank_profiles(const Campaign& campaign, Run& run, const Ranking& ranking,
                       Observer& observer);

}  // namespace starlane::campaign

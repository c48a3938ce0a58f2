#include "campaign/journeys/travel_galaxy.hpp"

#include <algorithm>
#include <utility>

#include "starlane/journey/planner.hpp"
#include "trade/model/trading_worlds.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {

TravelGalaxy::TravelGalaxy(const Campaign& campaign, const Galaxy& galaxy, bool with_anomalies,
                           const trade::Rules& rules)
    : given_(galaxy), lore_(lore_of(campaign, rules)), closing_rules_(rules.closed) {
  if (with_anomalies) widened_ = journey::with_anomalies(galaxy);
}

TravelGalaxy::TravelGalaxy(const Campaign& campaign, const Run& run, bool with_anomalies,
                           ShippingSource shipping)
    : TravelGalaxy(campaign, run.galaxy(), with_anomalies, rules_of(run.info())) {
  run_ = run.number();
  closed_by_user_ = run.info().plan.closed;
  shipping_ = std::move(shipping);
  for (const auto& [one, other] : run.info().plan.barriers.cuts)
    cuts_.emplace_back(given_.worlds()[one].hex, given_.worlds()[other].hex);
}

TravelGalaxy::TravelGalaxy(const Campaign& campaign, const Galaxy& galaxy, bool with_anomalies)
    : TravelGalaxy(campaign, galaxy, with_anomalies, trade::read_rules(campaign.settings)) {}

bool TravelGalaxy::is_closed(Hex hex) const {
  const auto world = given_.world_at(hex);
  return world && (std::ranges::binary_search(closed_by_user_, *world) ||
                   trade::is_closed_by(closing_rules_, given_.worlds()[*world]));
}

}  // namespace starlane::campaign

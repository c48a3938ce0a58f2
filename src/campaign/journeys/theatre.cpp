#include "campaign/journeys/theatre.hpp"

#include <algorithm>

#include "settings/rules.hpp"
#include "starlane/journey/planner.hpp"
#include "trade/model/traders.hpp"

namespace starlane::campaign {

Theatre::Theatre(const Campaign& campaign, const Galaxy& galaxy, bool with_anomalies,
                 const trade::Rules& rules)
    : given_(galaxy), lore_(lore_of(campaign, rules)), closing_rules_(rules.closed) {
  if (with_anomalies) widened_ = journey::with_anomalies(galaxy);
}

Theatre::Theatre(const Campaign& campaign, const store::StoredRun& run, bool with_anomalies)
    : Theatre(campaign, run.galaxy(), with_anomalies, rules_of(run.info())) {
  run_ = run.number();
  closed_by_user_ = run.info().plan.closed;
}

Theatre::Theatre(const Campaign& campaign, const Galaxy& galaxy, bool with_anomalies)
    : Theatre(campaign, galaxy, with_anomalies, settings::read_rules(campaign.settings)) {}

bool Theatre::is_closed(Hex hex) const {
  const auto world = given_.world_at(hex);
  return world && (std::ranges::binary_search(closed_by_user_, *world) ||
                   trade::is_closed_by(closing_rules_, given_.worlds()[*world]));
}

}  // namespace starlane::campaign

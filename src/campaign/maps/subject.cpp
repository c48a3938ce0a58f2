#include "campaign/maps/subject.hpp"

#include "campaign/runs/access.hpp"
#include "settings/rules.hpp"

namespace starlane::campaign {

render::Subject subject_of(const Campaign& campaign, const Galaxy& galaxy,
                           const store::StoredRun* run) {
  const trade::Rules rules =
      run != nullptr ? rules_of(run->info()) : settings::read_rules(campaign.settings);
  return {.galaxy = galaxy, .allies = rules.allies};
}

}  // namespace starlane::campaign

#include "campaign/journeys/ship.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "galaxy/world_names.hpp"
#include "journey/rules/limits.hpp"
#include "settings/journey.hpp"

namespace starlane::campaign {

journey::Options journey_options_for(const Campaign& campaign, const Galaxy& galaxy,
                                     Observer& observer) {
  journey::Options options = settings::read_journey(campaign.settings);
  for (const auto* codes : {&options.limits.only_allegiances, &options.limits.never_allegiances}) {
    for (const std::string& code : *codes) {
      const auto held_by = [&](const World& world) {
        return journey::allegiance_matches(code, world.allegiance);
      };
      if (std::ranges::none_of(galaxy.worlds(), held_by))
        observer.note(fmt::format("No world has the allegiance \"{}\".", code));
    }
  }
  for (const auto& [name, weight] : options.weights.sectors) {
    if (sectors_named(galaxy.sectors(), name).empty()) {
      observer.note(
          fmt::format("search.sector_weights names \"{}\", which is no sector here.", name));
    }
  }
  return options;
}

}  // namespace starlane::campaign

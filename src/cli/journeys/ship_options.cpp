#include "cli/journeys/ship_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "cli/output/console.hpp"
#include "galaxy/world_names.hpp"
#include "journey/limits.hpp"
#include "settings/journey.hpp"

namespace starlane::cli {

void define_ship_options(Command& command) {
  command.setting("--jump N", "ship.jump", "The ship's rating, 1 to 12; default 2");
  command.setting("--tank N", "ship.tank", "Parsecs of fuel that it holds; plans the refuelling");
  command.setting("--fuel KINDS", "ship.fuels", "What it can use: refined,unrefined,wilderness");
  command.setting("--deep-space", "journey.deep_space", "Allow stops in empty hexes");
  command.setting("--anomalies", "journey.anomalies", "Allow stops at anomalies");
  command.setting("--avoid-red", "journey.avoid_red", "No stops in red zones");
  command.setting("--avoid-amber", "journey.avoid_amber", "No stops in amber zones");
  command.setting("--wilderness", "journey.wilderness", "Stop only at gas giants or water");
  command.setting("--starport CLASS", "journey.least_starport",
                  "Stop only at this class or better");
  command.setting("--only CODES", "journey.only_allegiances", "Stop only in these allegiances")
      .repeats = true;
  command.setting("--never CODES", "journey.never_allegiances", "No stops in these allegiances")
      .repeats = true;
}

journey::Options journey_options_for(const Galaxy& galaxy, const Context& context) {
  journey::Options options = settings::read_journey(context.settings);
  for (const auto* codes : {&options.limits.only_allegiances, &options.limits.never_allegiances}) {
    for (const std::string& code : *codes) {
      const auto held_by = [&](const World& world) {
        return journey::allegiance_matches(code, world.allegiance);
      };
      if (std::ranges::none_of(galaxy.worlds(), held_by))
        note(fmt::format("No world has the allegiance \"{}\".", code));
    }
  }
  for (const auto& [name, weight] : options.weights.sectors) {
    if (sectors_named(galaxy.sectors(), name).empty()) {
      note(fmt::format("search.sector_weights names \"{}\", which is no sector here.", name));
    }
  }
  return options;
}

}  // namespace starlane::cli

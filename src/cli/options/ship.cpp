#include "cli/options/ship.hpp"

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

}  // namespace starlane::cli

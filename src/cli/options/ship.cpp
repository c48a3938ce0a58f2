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
  command.setting("--avoid-closed", "journey.avoid_closed", "No stops at worlds closed to trade");
  command.setting("--wilderness", "journey.wilderness", "Stop only at gas giants or water");
  command.setting("--starport CLASS", "journey.least_starport",
                  "Stop only at this class or better");
  command
      .setting("--only CODES", "journey.only_allegiances",
               "Stop only in these allegiances, by code or name")
      .repeats = true;
  command
      .setting("--never CODES", "journey.never_allegiances",
               "No stops in these allegiances, by code or name")
      .repeats = true;
}

void define_avoidance(Command& command, AvoidArguments& arguments) {
  campaign::Avoidance& named = arguments.named;
  command.option("--avoid WORLD", named.worlds, "Do not stop there; repeatable");
  command.option("--avoid-subsector NAME", named.subsectors,
                 "No stops in this subsector; repeatable");
  command.option("--avoid-sector NAME", named.sectors, "No stops in this sector; repeatable");
  command.pair_option("--avoid-near WORLD PARSECS", arguments.nearby,
                      "No stops so near to a world or hex; repeatable");
}

campaign::Avoidance read_avoidance(const AvoidArguments& arguments) {
  constexpr int farthest = 10'000;
  campaign::Avoidance avoidance = arguments.named;
  for (const auto& [place, parsecs] : arguments.nearby) {
    const std::int64_t radius = parse_integer("the parsecs of --avoid-near", parsecs, 0, farthest);
    avoidance.vicinities.emplace_back(place, Parsecs{static_cast<std::int32_t>(radius)});
  }
  return avoidance;
}

}  // namespace starlane::cli

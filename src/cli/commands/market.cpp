#include "market/settings.hpp"

#include <limits>
#include <string>

#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/cargo.hpp"
#include "cli/options/map_file.hpp"
#include "cli/options/ship.hpp"
#include "cli/options/travel_galaxy.hpp"
#include "galaxy/world_names.hpp"
#include "journey/settings.hpp"
#include "report/markets/nearby_markets.hpp"

namespace starlane::cli {
namespace {

struct MarketArguments {
  std::string source;
  int jumps = 1;
  AvoidArguments avoid;
  Input input;
  MapFile map;
};

Exit run_market(const MarketArguments& arguments, const Context& context) {
  const auto answer = [&](const campaign::TravelGalaxy& travel, campaign::Run* run) {
    const Galaxy& galaxy = travel.galaxy();
    const WorldId source = WorldNames(galaxy).find(arguments.source);
    const journey::Options options =
        journey_options_for(context, travel, read_avoidance(arguments.avoid), console());
    const market::Terms terms = market::read_terms(context.settings);
    const campaign::NearbyMarkets markets =
        markets_near(travel, options, terms, source, arguments.jumps, console());
    draw_if_asked(arguments.map, [&](const auto& file) {
      draw_nearby_markets(context, galaxy, run, markets, file, console());
    });
    report::write_nearby_markets(context.output, galaxy, terms, markets);
    return Exit::done;
  };
  return in_travel_galaxy(arguments.input, context, journey::read_anomalies(context.settings),
                          answer);
}

}  // namespace

void define_market(Command& command) {
  auto& arguments = command.runs(run_market);
  command.option("WORLD", arguments.source, "Where the cargo is bought").required = true;
  command.option("--jumps K", arguments.jumps, 1, std::numeric_limits<int>::max(),
                 "The most jumps to a market (default 1)");
  define_cargo_options(command);
  define_ship_options(command);
  define_avoidance(command, arguments.avoid);
  define_map_file(command, arguments.map, "the markets, shaded by margin,");
  define_input(command, arguments.input, "--input PATH");
  command.examples = {"starlane market Lumine --jump 3 --hold 82",
                      "starlane market Lumine --jumps 3 --rules classic --map markets.pdf"};
}

}  // namespace starlane::cli

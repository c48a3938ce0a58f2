#include "settings/market.hpp"

#include <limits>
#include <string>

#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/cargo.hpp"
#include "cli/options/map_file.hpp"
#include "cli/options/ship.hpp"
#include "cli/options/theatre.hpp"
#include "galaxy/world_names.hpp"
#include "report/markets/outlets.hpp"
#include "settings/journey.hpp"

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
  const auto answer = [&](const campaign::Theatre& theatre, store::StoredRun* run) {
    const Galaxy& galaxy = theatre.galaxy();
    const WorldId source = WorldNames(galaxy).find(arguments.source);
    const journey::Options options =
        journey_options_for(context, theatre, read_avoidance(arguments.avoid), console());
    const market::Terms terms = settings::read_market(context.settings);
    const campaign::Outlets outlets =
        outlets_of(theatre, options, terms, source, arguments.jumps, console());
    draw_if_asked(arguments.map, [&](const auto& file) {
      draw_outlets(context, galaxy, run, outlets, file, console());
    });
    report::write_outlets(context.output, galaxy, terms, outlets);
    return Exit::done;
  };
  return in_theatre(arguments.input, context, settings::read_anomalies(context.settings), answer);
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

#include <fmt/core.h>

#include <filesystem>
#include <limits>
#include <optional>
#include <string>

#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/ship.hpp"
#include "cli/options/theatre.hpp"
#include "galaxy/world_names.hpp"
#include "render/sheets.hpp"
#include "report/journeys/reach.hpp"
#include "settings/journey.hpp"

namespace starlane::cli {
namespace {

struct ReachArguments {
  std::string origin;
  int jumps = 1;
  AvoidArguments avoid;
  Input input;
  std::optional<std::filesystem::path> map;
};

Exit run_reach(const ReachArguments& arguments, const Context& context) {
  if (arguments.map) render::format_of(*arguments.map);
  const auto answer = [&](const campaign::Theatre& theatre, store::StoredRun* run) {
    const Galaxy& galaxy = theatre.galaxy();
    const Hex origin = WorldNames(galaxy).find_place(arguments.origin);
    const journey::Options options =
        journey_options_for(context, theatre, read_avoidance(arguments.avoid), console());
    const campaign::Reach reach = reach_from(theatre, options, origin, arguments.jumps);
    if (arguments.map) {
      draw_reach(context, galaxy, run, reach, *arguments.map, console());
      note(fmt::format("Drew {}.", arguments.map->string()));
    }
    report::write_reach(context.output, galaxy, reach);
    return Exit::done;
  };
  return in_theatre(arguments.input, context, settings::read_anomalies(context.settings), answer);
}

}  // namespace

void define_reach(Command& command) {
  auto& arguments = command.runs(run_reach);
  command.option("WORLD", arguments.origin, R"(A world, or an empty hex such as "Spin 1907")")
      .required = true;
  command.option("--jumps K", arguments.jumps, 1, std::numeric_limits<int>::max(),
                 "The most jumps (default 1)");
  define_ship_options(command);
  define_avoidance(command, arguments.avoid);
  command.option("--map FILE", arguments.map,
                 "Draw a jump map, or bands by weeks, as PDF, SVG or PNG");
  define_input(command, arguments.input, "--input PATH");
  command.examples = {"starlane reach Lumine --jump 3 --map jump-3.pdf",
                      "starlane reach Lumine --jumps 6 --avoid-red --format csv"};
}

}  // namespace starlane::cli

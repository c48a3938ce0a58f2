#include <limits>
#include <optional>
#include <string>

#include "campaign/comms/drawing.hpp"
#include "campaign/comms/networks.hpp"
#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/map_file.hpp"
#include "cli/options/ship.hpp"
#include "cli/options/travel_galaxy.hpp"
#include "galaxy/world_names.hpp"
#include "journey/settings.hpp"
#include "report/comms/news.hpp"
#include "report/journeys/reach.hpp"

namespace starlane::cli {
namespace {

struct ReachArguments {
  std::string origin;
  std::optional<int> jumps;
  bool news = false;
  std::optional<int> weeks;
  AvoidArguments avoid;
  Input input;
  MapFile map;
};

Exit tell_news(const ReachArguments& arguments, const Context& context, const Galaxy& galaxy,
               campaign::Run& run, const journey::Options& options, Hex origin) {
  const comms::Networks networks = networks_of(context, run, console());
  const campaign::News news = news_from(couriers_of(context, run.galaxy(), networks), galaxy,
                                        options, origin, arguments.weeks, console());
  draw_if_asked(arguments.map, [&](const auto& file) {
    draw_news(context, galaxy, run, networks, news, file, console());
  });
  report::write_news(context.output, galaxy, news);
  return Exit::done;
}

Exit run_reach(const ReachArguments& arguments, const Context& context) {
  const bool news = arguments.news || arguments.weeks;
  if (news && arguments.jumps) throw usage_error("news is limited by --weeks, not by --jumps");
  if (news && !arguments.input.paths.empty())
    throw usage_error("news goes by the couriers of a stored run, not --input");
  const auto answer = [&](const campaign::TravelGalaxy& travel, campaign::Run* run) {
    const Galaxy& galaxy = travel.galaxy();
    const Hex origin = WorldNames(galaxy).find_place(arguments.origin);
    const journey::Options options =
        journey_options_for(context, travel, read_avoidance(arguments.avoid), console());
    if (news && run != nullptr) return tell_news(arguments, context, galaxy, *run, options, origin);
    const campaign::Reach reach =
        reach_from(travel, options, origin, arguments.jumps.value_or(1), console());
    draw_if_asked(arguments.map, [&](const auto& file) {
      draw_reach(context, galaxy, run, reach, file, console());
    });
    report::write_reach(context.output, galaxy, reach);
    return Exit::done;
  };
  return in_travel_galaxy(arguments.input, context, journey::read_anomalies(context.settings),
                          answer);
}

}  // namespace

void define_reach(Command& command) {
  auto& arguments = command.runs(run_reach);
  command.option("WORLD", arguments.origin, R"(A world, or an empty hex such as "Spin 1907")")
      .required = true;
  command.option("--jumps K", arguments.jumps, 1, std::numeric_limits<int>::max(),
                 "The most jumps (default 1)");
  command.flag("--comms", arguments.news, "List when each world hears news, by courier and ship");
  command.option("--weeks N", arguments.weeks, 1, std::numeric_limits<int>::max(),
                 "The same, as far as news gets in so many weeks");
  define_ship_options(command);
  define_avoidance(command, arguments.avoid);
  define_map_file(command, arguments.map, "a jump map, or bands by weeks,");
  define_input(command, arguments.input, "--input PATH");
  command.examples = {"starlane reach Lumine --jump 3 --map jump-3.pdf",
                      "starlane reach Lumine --jumps 6 --avoid-red --format csv",
                      "starlane reach Lumine --comms --weeks 8 --map news.pdf"};
}

}  // namespace starlane::cli

#include <fmt/core.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/stopwatch.hpp"
#include "campaign/journeys/batch.hpp"
#include "campaign/journeys/pairs_file.hpp"
#include "campaign/journeys/ship.hpp"
#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/input.hpp"
#include "cli/options/run.hpp"
#include "cli/options/ship.hpp"
#include "render/sheets.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/journeys/obstacle.hpp"
#include "settings/journey.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

using campaign::Answer;
using campaign::Navigator;
using journey::Objective;
using report::ItineraryWriter;

struct RouteArguments {
  std::optional<std::string> from;
  std::optional<std::string> to;
  std::vector<std::string> via;
  std::vector<std::string> avoid;
  std::optional<Objective> by = Objective::jumps;  ///< None stands for trade.
  Input input;
  std::optional<std::filesystem::path> pairs;
  bool why = false;
  std::optional<std::filesystem::path> map;
};

void check_route_usage(const RouteArguments& arguments, const Context& context) {
  if (!arguments.pairs && !arguments.to)
    throw usage_error("route needs FROM and TO, or --pairs FILE");
  if (arguments.pairs && (arguments.from || !arguments.via.empty() || arguments.map)) {
    throw usage_error("--pairs goes with none of FROM, TO, --via and --map");
  }
  const bool from_files = !arguments.input.paths.empty();
  if (from_files && !arguments.by)
    throw usage_error("--by trade follows a stored run, not --input");
  if (from_files && context.run) throw usage_error("give either --run or --input");
  if (!from_files && arguments.input.sector_list) throw usage_error("--sectors goes with --input");
  if (arguments.map) render::format_of(*arguments.map);
  std::error_code unknown;
  if (!from_files && arguments.by && !std::filesystem::exists(context.database, unknown) &&
      !unknown) {
    throw Error(ErrorKind::not_found, fmt::format("there is no database {}; `starlane trade` makes "
                                                  "one, or name sector files with --input",
                                                  context.database.string()));
  }
}

journey::Waypoints named_waypoints(const RouteArguments& arguments, const WorldNames& names) {
  journey::Waypoints waypoints{names.find(arguments.from.value_or(""))};
  for (const std::string& name : arguments.via) waypoints.push_back(names.find(name));
  waypoints.push_back(names.find(arguments.to.value_or("")));
  return waypoints;
}

/// Why there is no route, if there is none. It is also said on standard error.
std::vector<std::string> advice_for(const ItineraryWriter& writer, Navigator& navigator,
                                    const Answer& answer) {
  if (answer.journey.status != journey::Status::no_route) return {};
  std::vector<std::string> advice =
      report::explain(writer.output, writer.galaxy, navigator.obstacle_to(answer.waypoints));
  note(fmt::format("No route from {}.", writer.title(answer)));
  for (const std::string& line : advice) note("  " + line);
  return advice;
}

Exit answer_all(const ItineraryWriter& writer, Navigator& navigator,
                const std::vector<journey::Waypoints>& journeys, bool why) {
  report::JourneyList list(writer);
  const campaign::BatchTally tally =
      plan_each(navigator, journeys, console(), [&](const Answer& answer) {
        list.add(answer, why ? advice_for(writer, navigator, answer) : std::vector<std::string>());
      });
  list.finish();

  note(fmt::format("Planned {} in {:.4f} s, settling {}.", text::counted(tally.journeys, "journey"),
                   tally.seconds, text::counted(tally.settled, "world")));
  if (tally.unproven > 0) {
    note(fmt::format("{} may not be optimal, or whole.", text::counted(tally.unproven, "journey")));
  }
  if (tally.no_route > 0 && !why) {
    note(fmt::format("There is no route for {}; --why says what would help.",
                     text::counted(tally.no_route, "journey")));
  }
  return tally.no_route == 0 ? Exit::done : Exit::negative;
}

/// `run` is null if the galaxy came from files.
Exit route_in(const Galaxy& galaxy, store::StoredRun* run, const RouteArguments& arguments,
              const Context& context) {
  const WorldNames names(galaxy);
  journey::Options options = journey_options_for(context, galaxy, console());
  options.objective = arguments.by.value_or(Objective::jumps);
  for (const std::string& name : arguments.avoid) options.limits.avoid.push_back(names.find(name));
  const auto journeys = arguments.pairs
                            ? campaign::read_pairs(*arguments.pairs, names)
                            : std::vector<journey::Waypoints>{named_waypoints(arguments, names)};

  const bool by_trade = !arguments.by && run != nullptr;
  const Stopwatch preparing;
  const std::unique_ptr<Navigator> navigator =
      by_trade ? lane_navigator(*run, options, console())
               : ship_navigator(context, galaxy, options, console());
  const ItineraryWriter writer{context.output, galaxy, options};
  if (arguments.pairs) {
    const std::optional<std::size_t> bytes = navigator->prepared_bytes();
    note(fmt::format("Prepared{} in {:.4f} s.",
                     bytes ? fmt::format(" {:.2f} MB", static_cast<double>(*bytes) / 1e6) : "",
                     preparing.seconds()));
    return answer_all(writer, *navigator, journeys, arguments.why);
  }

  const Answer answer = navigator->plan(journeys.front());
  const journey::Journey& journey = answer.journey;
  if (arguments.map && !journey.stops.empty()) {
    const bool partial = journey.status == journey::Status::partial;
    draw_journey(context, galaxy, run, journey,
                 {.file = *arguments.map,
                  .caption = (partial ? "Partial: " : "") + ItineraryWriter::totals(journey),
                  .over_trade = by_trade},
                 console());
    note(fmt::format("Drew {}.", arguments.map->string()));
  }
  writer.write(answer, advice_for(writer, *navigator, answer));
  if (!is_for_people(context.output.format)) {
    for (const std::string& caveat : writer.caveats(journey)) note(caveat);
  }
  return journey.status == journey::Status::no_route ? Exit::negative : Exit::done;
}

Exit run_route(const RouteArguments& arguments, const Context& context) {
  check_route_usage(arguments, context);
  const bool anomalies = arguments.by && settings::read_anomalies(context.settings);
  const auto route_among = [&](const Galaxy& galaxy, store::StoredRun* run) {
    return anomalies ? route_in(journey::with_anomalies(galaxy), run, arguments, context)
                     : route_in(galaxy, run, arguments, context);
  };
  if (!arguments.input.paths.empty())
    return route_among(load_galaxy(arguments.input, context), nullptr);
  ChosenRun run(context);
  return route_among(run.galaxy(), &run);
}

}  // namespace

void define_route(Command& command) {
  auto& arguments = command.runs(run_route);
  command.option("FROM", arguments.from,
                 R"(A world: Regina, "Spinward Marches 1910" or "Spin 1910")");
  command.option("TO", arguments.to, "The destination");
  command.option("--via WORLD", arguments.via, "Call there on the way; repeatable, in order");
  command.choice<std::optional<Objective>>("--by WHAT", arguments.by,
                                           {{"jumps", Objective::jumps},
                                            {"parsecs", Objective::parsecs},
                                            {"credits", Objective::credits},
                                            {"trade", std::nullopt}},
                                           "What to make least (default jumps)");
  define_ship_options(command);
  command.option("--avoid WORLD", arguments.avoid, "Do not stop there; repeatable");
  command.setting("--weight W", "search.weight", "Search faster, at up to W times the least cost");
  command.setting("--budget N", "search.budget", "Stop with a partial journey after N worlds");
  command.option("--pairs FILE", arguments.pairs, "Plan a journey for each line of this file");
  command.flag("--why", arguments.why, "With --pairs, explain each journey that has no route");
  command.option("--map FILE", arguments.map, "Draw the journey as PDF, SVG or PNG");
  define_input(command, arguments.input, "--input PATH");
  command.examples = {
      "starlane route Lumine Ibula --jump 3 --avoid-red",
      "starlane route Lumine Raskund --by credits --tank 4 --deep-space --map trip.pdf",
      "starlane route --pairs journeys.csv --input sectors --format csv"};
}

}  // namespace starlane::cli

#include <fmt/core.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/faulty_input.hpp"
#include "base/stopwatch.hpp"
#include "campaign/journeys/batch.hpp"
#include "campaign/journeys/pairs_file.hpp"
#include "campaign/journeys/ship.hpp"
#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/input.hpp"
#include "cli/options/ship.hpp"
#include "cli/options/theatre.hpp"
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
  AvoidArguments avoid;
  std::optional<Objective> by = Objective::jumps;  ///< None stands for trade.
  Input input;
  std::optional<std::filesystem::path> pairs;
  bool why = false;
  std::optional<std::filesystem::path> map;
};

void check_route_usage(const RouteArguments& arguments) {
  if (!arguments.pairs && !arguments.to)
    throw usage_error("route needs FROM and TO, or --pairs FILE");
  if (arguments.pairs && (arguments.from || !arguments.via.empty() || arguments.map)) {
    throw usage_error("--pairs goes with none of FROM, TO, --via and --map");
  }
  if (!arguments.input.paths.empty() && !arguments.by)
    throw usage_error("--by trade follows a stored run, not --input");
  if (arguments.map) render::format_of(*arguments.map);
}

campaign::Calls named_calls(const RouteArguments& arguments, const WorldNames& names) {
  campaign::Calls calls{names.find_place(arguments.from.value_or(""))};
  for (const std::string& name : arguments.via) calls.push_back(names.find_place(name));
  calls.push_back(names.find_place(arguments.to.value_or("")));
  return calls;
}

/// Why there is no route, if there is none. It is also said on standard error.
std::vector<std::string> advice_for(const ItineraryWriter& writer, Navigator& navigator,
                                    const Answer& answer) {
  if (answer.journey.status != journey::Status::no_route) return {};
  std::vector<std::string> advice = report::explain(writer.output, writer.theatre.galaxy(),
                                                    navigator.obstacle_to(answer.waypoints));
  note(fmt::format("No route from {}.", writer.title(answer)));
  for (const std::string& line : advice) note("  " + line);
  return advice;
}

Exit answer_all(const ItineraryWriter& writer, Navigator& navigator,
                const std::vector<campaign::Calls>& journeys, bool why) {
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
Exit route_in(const campaign::Theatre& theatre, store::StoredRun* run,
              const RouteArguments& arguments, const Context& context) {
  const Galaxy& galaxy = theatre.galaxy();
  const WorldNames names(galaxy);
  journey::Options options =
      journey_options_for(context, theatre, read_avoidance(arguments.avoid), console());
  options.objective = arguments.by.value_or(Objective::jumps);
  const auto [journeys, bad_rows] = arguments.pairs
                                        ? campaign::read_pairs(*arguments.pairs, names)
                                        : campaign::PairsFile{{named_calls(arguments, names)}};

  const bool by_trade = !arguments.by && run != nullptr;
  const Stopwatch preparing;
  const std::unique_ptr<Navigator> navigator =
      by_trade ? lane_navigator(*run, options, console())
               : ship_navigator(context, galaxy, options, console());
  const ItineraryWriter writer{context.output, theatre, options};
  if (arguments.pairs) {
    const std::optional<std::size_t> bytes = navigator->prepared_bytes();
    note(fmt::format("Prepared{} in {:.4f} s.",
                     bytes ? fmt::format(" {:.2f} MB", static_cast<double>(*bytes) / 1e6) : "",
                     preparing.seconds()));
    const Exit verdict =
        journeys.empty() ? Exit::done : answer_all(writer, *navigator, journeys, arguments.why);
    throw_any_faults(
        ErrorKind::bad_input,
        fmt::format("{} of {} could not be read, and are left out",
                    text::counted(std::ssize(bad_rows), "row"), arguments.pairs->string()),
        bad_rows);
    return verdict;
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
  check_route_usage(arguments);
  const bool anomalies = arguments.by && settings::read_anomalies(context.settings);
  return in_theatre(arguments.input, context, anomalies,
                    [&](const auto& theatre, store::StoredRun* run) {
                      return route_in(theatre, run, arguments, context);
                    });
}

}  // namespace

void define_route(Command& command) {
  auto& arguments = command.runs(run_route);
  command.option("FROM", arguments.from,
                 R"(A world or an empty hex: Regina, "Spinward Marches 1910" or "Spin 1910")");
  command.option("TO", arguments.to, "The destination");
  command.option("--via WORLD", arguments.via, "Call there on the way; repeatable, in order");
  command.choice<std::optional<Objective>>("--by WHAT", arguments.by,
                                           {{"jumps", Objective::jumps},
                                            {"parsecs", Objective::parsecs},
                                            {"credits", Objective::credits},
                                            {"trade", std::nullopt}},
                                           "What to make least (default jumps)");
  define_ship_options(command);
  define_avoidance(command, arguments.avoid);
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

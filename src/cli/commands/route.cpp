#include <fmt/core.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/faulty_input.hpp"
#include "base/stopwatch.hpp"
#include "campaign/comms/drawing.hpp"
#include "campaign/comms/networks.hpp"
#include "campaign/journeys/batch.hpp"
#include "campaign/journeys/pairs_file.hpp"
#include "campaign/journeys/ship.hpp"
#include "campaign/maps/journey_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/cargo.hpp"
#include "cli/options/input.hpp"
#include "cli/options/map_file.hpp"
#include "cli/options/ship.hpp"
#include "cli/options/travel_galaxy.hpp"
#include "journey/settings.hpp"
#include "market/settings.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/journeys/obstacle.hpp"
#include "report/markets/voyage.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

using campaign::Answer;
using campaign::Navigator;
using journey::Objective;
using report::ItineraryWriter;

enum class Goal { jumps, parsecs, credits, trade, profit };

/// What the ship's navigator makes least. A voyage is held against the journey by jumps.
Objective objective_for(Goal goal) {
  if (goal == Goal::parsecs) return Objective::parsecs;
  return goal == Goal::credits ? Objective::credits : Objective::jumps;
}

struct RouteArguments {
  std::optional<std::string> from;
  std::optional<std::string> to;
  std::vector<std::string> via;
  AvoidArguments avoid;
  Goal by = Goal::jumps;
  bool comms = false;
  std::optional<int> most_jumps;
  bool no_backtrack = false;
  bool gross = false;
  Input input;
  std::optional<std::filesystem::path> pairs;
  bool why = false;
  MapFile map;
};

void check_route_usage(const RouteArguments& arguments) {
  if (!arguments.pairs && !arguments.to)
    throw usage_error("route needs FROM and TO, or --pairs FILE");
  if (arguments.pairs && (arguments.from || !arguments.via.empty() || arguments.map)) {
    throw usage_error("--pairs goes with none of FROM, TO, --via and --map");
  }
  if (!arguments.input.paths.empty() && arguments.by == Goal::trade)
    throw usage_error("--by trade follows a stored run, not --input");
  if (arguments.comms && !arguments.input.paths.empty())
    throw usage_error("--comms follows the couriers of a stored run, not --input");
  if (arguments.comms && arguments.by != Goal::jumps && arguments.by != Goal::parsecs)
    throw usage_error("--comms goes with --by jumps or --by parsecs");
  if (arguments.by == Goal::profit) {
    if (arguments.pairs)
      throw usage_error("--by profit plans one voyage at a time, and does not go with --pairs");
    if (!arguments.most_jumps) throw usage_error("--by profit needs --max-jumps N");
  } else if (arguments.most_jumps || arguments.no_backtrack || arguments.gross) {
    throw usage_error("--max-jumps, --no-backtrack and --gross go with --by profit");
  }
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
  std::vector<std::string> advice = report::explain(writer.output, writer.travel.galaxy(),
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

/// `navigator` plans by jumps.
Exit answer_voyage(const ItineraryWriter& itinerary, Navigator& navigator,
                   const campaign::Calls& calls, campaign::Run* run,
                   const RouteArguments& arguments, const Context& context) {
  market::Terms terms = market::read_terms(context.settings);
  terms.gross = arguments.gross;
  const report::LedgerWriter writer{context.output, itinerary.travel, itinerary.options, terms};
  const Answer quickest = navigator.plan(calls);
  const campaign::VoyagePlan plan =
      plan_voyage(writer.travel, writer.options, terms,
                  {calls, arguments.most_jumps.value_or(0), !arguments.no_backtrack},
                  quickest.journey, console());
  if (!plan.best) {
    std::vector<std::string> advice = advice_for(itinerary, navigator, quickest);
    if (quickest.journey.status != journey::Status::no_route) {
      advice = report::explain_no_voyage(context.output, plan);
      note(fmt::format("No voyage from {}.", itinerary.title(quickest)));
      for (const std::string& line : advice) note("  " + line);
    }
    report::write_voyage(writer, plan, advice);
    return Exit::negative;
  }
  draw_if_asked(arguments.map, [&](const auto& file) {
    draw_journey(context, writer.travel.galaxy(), run, plan.best->journey,
                 {.file = file, .caption = writer.totals(*plan.best)}, console());
  });
  report::write_voyage(writer, plan, {});
  if (!is_for_people(context.output.format)) {
    for (const std::string& caveat : writer.caveats(*plan.best)) note(caveat);
  }
  return Exit::done;
}

/// `run` is null if the galaxy came from files.
Exit route_in(const campaign::TravelGalaxy& travel, campaign::Run* run,
              const RouteArguments& arguments, const Context& context) {
  const Galaxy& galaxy = travel.galaxy();
  const WorldNames names(galaxy);
  journey::Options options =
      journey_options_for(context, travel, read_avoidance(arguments.avoid), console());
  options.objective = objective_for(arguments.by);
  const auto [journeys, bad_rows] = arguments.pairs
                                        ? campaign::read_pairs(*arguments.pairs, names)
                                        : campaign::PairsFile{{named_calls(arguments, names)}};

  const bool by_trade = arguments.by == Goal::trade && run != nullptr;
  const Stopwatch preparing;
  std::unique_ptr<Navigator> navigator;
  render::Couriers couriers_drawn;
  if (arguments.comms && run != nullptr) {
    const comms::Networks networks = networks_of(context, *run, console());
    const campaign::Couriers couriers = couriers_of(context, run->galaxy(), networks);
    options = as_courier(couriers, options, console());
    navigator = courier_navigator(couriers, galaxy, options);
    couriers_drawn = campaign::drawing_of(run->galaxy(), networks);
  } else {
    navigator = by_trade ? lane_navigator(*run, options, console())
                         : ship_navigator(context, galaxy, options, console());
  }
  const ItineraryWriter writer{context.output, travel, options};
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

  if (arguments.by == Goal::profit)
    return answer_voyage(writer, *navigator, journeys.front(), run, arguments, context);

  const Answer answer = navigator->plan(journeys.front());
  const journey::Journey& journey = answer.journey;
  if (!journey.stops.empty()) {
    const bool partial = journey.status == journey::Status::partial;
    draw_if_asked(arguments.map, [&](const auto& file) {
      draw_journey(context, galaxy, run, journey,
                   {.file = file,
                    .caption = (partial ? "Partial: " : "") + ItineraryWriter::totals(journey),
                    .over_trade = by_trade,
                    .couriers = couriers_drawn},
                   console());
    });
  }
  writer.write(answer, advice_for(writer, *navigator, answer));
  if (!is_for_people(context.output.format)) {
    for (const std::string& caveat : writer.caveats(journey)) note(caveat);
  }
  return journey.status == journey::Status::no_route ? Exit::negative : Exit::done;
}

Exit run_route(const RouteArguments& arguments, const Context& context) {
  check_route_usage(arguments);
  const bool anomalies = arguments.by != Goal::trade && journey::read_anomalies(context.settings);
  return in_travel_galaxy(arguments.input, context, anomalies,
                          [&](const auto& travel, campaign::Run* run) {
                            return route_in(travel, run, arguments, context);
                          });
}

}  // namespace

void define_route(Command& command) {
  auto& arguments = command.runs(run_route);
  command.option("FROM", arguments.from,
                 R"(A world or an empty hex: Regina, "Spinward Marches 1910" or "Spin 1910")");
  command.option("TO", arguments.to, "The destination");
  command.option("--via WORLD", arguments.via, "Call there on the way; repeatable, in order");
  command.choice<Goal>("--by WHAT", arguments.by,
                       {{"jumps", Goal::jumps},
                        {"parsecs", Goal::parsecs},
                        {"credits", Goal::credits},
                        {"trade", Goal::trade},
                        {"profit", Goal::profit}},
                       "What to plan for (default jumps)");
  command.flag("--comms", arguments.comms, "Keep to the links of the courier networks");
  command.option("--max-jumps N", arguments.most_jumps, 0, market::most_voyage_jumps,
                 "By profit: the most jumps of the voyage");
  command.flag("--no-backtrack", arguments.no_backtrack, "By profit: never jump straight back");
  define_profit_options(command, arguments.gross);
  define_ship_options(command);
  define_avoidance(command, arguments.avoid);
  command.setting("--weight W", "search.weight", "Search faster, at up to W times the least cost");
  command.setting("--budget N", "search.budget", "Stop with a partial journey after N worlds");
  command.option("--pairs FILE", arguments.pairs,
                 "Plan a journey for each line of this file; not by profit");
  command.flag("--why", arguments.why, "With --pairs, explain each journey that has no route");
  define_map_file(command, arguments.map, "the journey");
  define_input(command, arguments.input, "--input PATH");
  command.examples = {
      "starlane route Lumine Ibula --jump 3 --avoid-red",
      "starlane route Lumine Raskund --by credits --tank 4 --deep-space --map trip.pdf",
      "starlane route Lumine Alessis --by profit --max-jumps 16 --hold 82",
      "starlane route --pairs journeys.csv --input sectors --format csv"};
}

}  // namespace starlane::cli

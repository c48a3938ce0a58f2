#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/stopwatch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/input.hpp"
#include "cli/journeys/answers.hpp"
#include "cli/journeys/explanation.hpp"
#include "cli/journeys/pairs_file.hpp"
#include "cli/journeys/ship_options.hpp"
#include "cli/stored_run.hpp"
#include "render/sheets.hpp"
#include "settings/journey.hpp"
#include "settings/map.hpp"
#include "settings/rules.hpp"
#include "starlane/base/error.hpp"

namespace starlane::cli {
namespace {

using journey::Objective;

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
  if (!arguments.pairs && !arguments.to) throw Error("route needs FROM and TO, or --pairs FILE");
  if (arguments.pairs && (arguments.from || !arguments.via.empty() || arguments.map)) {
    throw Error("--pairs goes with none of FROM, TO, --via and --map");
  }
  const bool from_files = !arguments.input.paths.empty();
  if (from_files && !arguments.by) throw Error("--by trade follows a stored run, not --input");
  if (from_files && context.run) throw Error("give either --run or --input");
  if (!from_files && arguments.input.sector_list) throw Error("--sectors goes with --input");
  if (arguments.map) render::format_of(*arguments.map);
  std::error_code unknown;
  if (!from_files && arguments.by && !std::filesystem::exists(context.database, unknown) &&
      !unknown) {
    throw Error(fmt::format(
        "there is no database {}; `starlane trade` makes one, or name sector files with --input",
        context.database.string()));
  }
}

journey::Waypoints named_waypoints(const RouteArguments& arguments, const WorldNames& names) {
  journey::Waypoints waypoints{names.find(arguments.from.value_or(""))};
  for (const std::string& name : arguments.via) waypoints.push_back(names.find(name));
  waypoints.push_back(names.find(arguments.to.value_or("")));
  return waypoints;
}

/// The trade of `lanes`, if given, is drawn beneath the journey.
void draw_journey(const Galaxy& galaxy, store::StoredRun* lanes, const journey::Journey& journey,
                  const Context& context, const std::filesystem::path& file) {
  const trade::Results trade = lanes != nullptr ? lanes->results() : trade::Results();
  const bool partial = journey.status == journey::Status::partial;
  render::Subject subject{
      .galaxy = galaxy,
      .trade = lanes != nullptr ? &trade : nullptr,
      .allies = settings::read_rules(context.settings).allies,
      .caption = (partial ? "Partial: " : "") + ItineraryWriter::totals(journey)};
  for (const journey::Stop& stop : journey.stops) subject.route.push_back(stop.hex);
  render::write_route_sheet({std::move(subject), settings::read_map(context.settings)}, file);
  note(fmt::format("Drew {}.", file.string()));
}

/// `run` is null if the galaxy came from files.
Exit route_in(const Galaxy& galaxy, store::StoredRun* run, const RouteArguments& arguments,
              const Context& context) {
  const WorldNames names(galaxy);
  journey::Options options = journey_options_for(galaxy, context);
  options.objective = arguments.by.value_or(Objective::jumps);
  for (const std::string& name : arguments.avoid) options.limits.avoid.push_back(names.find(name));
  const auto journeys = arguments.pairs
                            ? read_pairs(*arguments.pairs, names)
                            : std::vector<journey::Waypoints>{named_waypoints(arguments, names)};

  const bool by_trade = !arguments.by && run != nullptr;
  const Stopwatch preparing;
  const Navigator navigator =
      by_trade ? lane_navigator(*run, options) : ship_navigator(galaxy, options, context);
  const Explainer explain = [&](const journey::Waypoints& waypoints) {
    return by_trade ? explain_no_lane(galaxy, run->results(), waypoints)
                    : explain_no_journey(galaxy, options, waypoints);
  };
  const ItineraryWriter writer{galaxy, options};
  if (arguments.pairs) {
    const double megabytes = static_cast<double>(navigator.prepared_bytes) / 1e6;
    note(fmt::format("Prepared{} in {:.4f} s.",
                     by_trade ? "" : fmt::format(" {:.2f} MB", megabytes), preparing.seconds()));
    return answer_all(writer, context.format, journeys, navigator,
                      arguments.why ? explain : Explainer());
  }
  const Answer answer = navigator.plan(journeys.front());
  if (arguments.map && !answer.journey.stops.empty()) {
    draw_journey(galaxy, by_trade ? run : nullptr, answer.journey, context, *arguments.map);
  }
  return print_answer(writer, context.format, journeys.front(), answer, explain);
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
  store::StoredRun run = open_run(context);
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

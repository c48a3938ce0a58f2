#include <fmt/core.h>

#include <filesystem>
#include <memory>

#include "api/common/viewpoint.hpp"
#include "api/questions/itineraries.hpp"
#include "api/state/networks.hpp"
#include "base/faulty_input.hpp"
#include "base/stopwatch.hpp"
#include "campaign/comms/couriers.hpp"
#include "campaign/journeys/batch.hpp"
#include "campaign/journeys/pairs_file.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

enum class Goal { jumps, parsecs, credits, trade, profit };

/// The command `route` also plans voyages and lists of journeys.
struct JourneyRequest : ItineraryRequest {
  Goal by = Goal::jumps;
  bool by_courier = false;
  ProfitRequest profit;
  std::optional<std::filesystem::path> pairs;
  bool why = false;
};

void declare_journey(Parameters& parameters, JourneyRequest& request) {
  declare_waypoints(parameters, request);
  Choices<Goal> goals{{"jumps", Goal::jumps},
                      {"parsecs", Goal::parsecs},
                      {"credits", Goal::credits},
                      {"trade", Goal::trade}};
  if (parameters.for_command()) goals.emplace_back("profit", Goal::profit);
  parameters.choice("--by WHAT", request.by, goals, "What to plan for (default jumps)");
  parameters.flag("--comms", request.by_courier, "Keep to the links of the courier networks");
  if (parameters.for_command()) {
    declare_voyage_terms(parameters, request.profit);
    parameters.option("--pairs FILE", request.pairs,
                      "Plan a journey for each line of this file; not by profit");
    parameters.flag("--why", request.why, "With --pairs, explain each journey that has no route");
  }
  declare_search(parameters);
  declare_sheet(parameters, request.sheet, "the journey");
  declare_travel(parameters, request.travel);
}

void check_route_command(const JourneyRequest& request) {
  if (!request.pairs && !request.to) throw usage_error("route needs FROM and TO, or --pairs FILE");
  if (request.pairs && (request.from || !request.via.empty() || request.sheet.file)) {
    throw usage_error("--pairs goes with none of FROM, TO, --via and --map");
  }
  const bool from_files = !request.travel.input.paths.empty();
  if (from_files && request.by == Goal::trade)
    throw usage_error("--by trade follows a stored run, not --input");
  if (from_files && request.by_courier)
    throw usage_error("--comms follows the couriers of a stored run, not --input");
  if (request.by_courier && request.by != Goal::jumps && request.by != Goal::parsecs)
    throw usage_error("--comms goes with --by jumps or --by parsecs");
  const auto& [most_jumps, no_backtrack, gross] = request.profit;
  if (request.by == Goal::profit) {
    if (request.pairs)
      throw usage_error("--by profit plans one voyage at a time, and does not go with --pairs");
    if (!most_jumps) throw usage_error("--by profit needs --max-jumps N");
  } else if (most_jumps || no_backtrack || gross) {
    throw usage_error("--max-jumps, --no-backtrack and --gross go with --by profit");
  }
}

/// What plans a request's journeys: along the trade lanes, by courier, or for the ship alone.
struct Navigation {
  Navigation(const JourneyRequest& request, const Travel& travel, Context& context) {
    using journey::Objective;
    const Objective objective = request.by == Goal::parsecs   ? Objective::parsecs
                                : request.by == Goal::credits ? Objective::credits
                                                              : Objective::jumps;
    if (request.by == Goal::trade) {
      options = travel.options();
      navigator = lane_navigator(*reader.emplace(*travel.run(), context.observer), options,
                                 context.observer);
    } else if (request.by_courier) {
      journey::Options ship = travel.options();
      ship.objective = objective;
      networks = networks_of(context.campaign(), *travel.run(), context.observer);
      const campaign::Couriers couriers =
          couriers_of(context.campaign(), travel.run()->galaxy(), networks->networks);
      options = as_courier(couriers, ship, context.observer);
      navigator = courier_navigator(couriers, travel.galaxy(), options);
    } else {
      const std::shared_ptr<PreparedShip> ship = travel.ship(objective);
      options = ship->options();
      navigator = ship->navigator(context.observer);
    }
  }

  std::optional<OpenRun::Reader> reader;  ///< For the lanes.
  SharedNetworks networks;                ///< For the couriers.
  journey::Options options;
  std::unique_ptr<campaign::Navigator> navigator;
};

void plan_one_journey(const JourneyRequest& request, const Travel& travel, Context& context) {
  const campaign::Calls waypoints = waypoints_of(request, travel.names());
  const Navigation navigation(request, travel, context);
  const Outlook outlook(travel.run(), context);
  const report::ItineraryWriter writer{context.output, travel.space(), navigation.options,
                                       &outlook.schedule()};
  const campaign::Answer answer = navigation.navigator->plan(waypoints);
  const journey::Journey& journey = answer.journey;
  if (!journey.stops.empty()) {
    draw_if_asked(request.sheet, context, [&] {
      const bool partial = journey.status == journey::Status::partial;
      render::Subject subject = itinerary_subject(
          travel, writer, waypoints, journey,
          (partial ? "Partial: " : "") + report::ItineraryWriter::totals(journey), context);
      if (request.by == Goal::trade) subject.trade = &travel.run()->results();
      if (navigation.networks)
        subject.couriers =
            campaign::drawing_of(travel.run()->galaxy(), navigation.networks->networks);
      return subject;
    });
  }
  context.outcome.negative = journey.status == journey::Status::no_route;
  writer.write(answer, advice_for(writer, *navigation.navigator, answer, context));
  if (context.is_command()) hint_caveats(writer.caveats(journey), context);
}

void hint_tally(const campaign::BatchTally& tally, bool why, Context& context) {
  context.hint(fmt::format("Planned {} in {:.4f} s, settling {}.",
                           text::counted(tally.journeys, "journey"), tally.seconds,
                           text::counted(tally.settled, "world")));
  if (tally.unproven > 0) {
    context.hint(
        fmt::format("{} may not be optimal, or whole.", text::counted(tally.unproven, "journey")));
  }
  if (tally.no_route > 0 && !why) {
    context.hint(fmt::format("There is no route for {}; --why says what would help.",
                             text::counted(tally.no_route, "journey")));
  }
}

void plan_listed_journeys(const std::filesystem::path& file, const JourneyRequest& request,
                          const Travel& travel, Context& context) {
  const auto [journeys, bad_rows] = campaign::read_pairs(file, travel.names());
  const Stopwatch preparing;
  const Navigation navigation(request, travel, context);
  campaign::Navigator& navigator = *navigation.navigator;
  const std::optional<std::size_t> bytes = navigator.prepared_bytes();
  context.hint(
      fmt::format("Prepared{} in {:.4f} s.",
                  bytes ? fmt::format(" {:.2f} MB", static_cast<double>(*bytes) / 1e6) : "",
                  preparing.seconds()));
  if (!journeys.empty()) {
    const Outlook outlook(travel.run(), context);
    const report::ItineraryWriter writer{context.output, travel.space(), navigation.options,
                                         &outlook.schedule()};
    report::JourneyList list(writer);
    const campaign::BatchTally tally =
        plan_each(navigator, journeys, context.observer, [&](const campaign::Answer& answer) {
          list.add(answer, request.why ? advice_for(writer, navigator, answer, context)
                                       : report::Suggestions());
        });
    list.finish();
    hint_tally(tally, request.why, context);
    context.outcome.negative = tally.no_route > 0;
  }
  throw_any_faults(ErrorKind::bad_input,
                   fmt::format("{} of {} could not be read, and are left out",
                               text::counted(std::ssize(bad_rows), "row"), file.string()),
                   bad_rows);
}

void answer_journey(const JourneyRequest& request, Context& context) {
  if (context.is_command()) check_route_command(request);
  if (request.by_courier && request.by == Goal::trade) {
    throw RemediableError(ErrorKind::usage, "`comms` does not go with `by` trade",
                          Remedy::change("comms", false));
  }
  if (request.by == Goal::profit) return answer_voyage(request, request.profit, context);
  const Travel travel(request.travel, context, request.by == Goal::trade);
  request.pairs ? plan_listed_journeys(*request.pairs, request, travel, context)
                : plan_one_journey(request, travel, context);
}

}  // namespace

Questions journey_questions() {
  return {{.id = "journey",
           .summary = "Plan a ship's journey",
           .bind = answered_by(declare_journey, answer_journey),
           .command = "route",
           .examples = {"starlane route Lumine Ibula --jump 3 --avoid-red",
                        "starlane route Lumine Raskund --by credits --tank 4 --deep-space --map "
                        "trip.pdf",
                        "starlane route Lumine Alessis --by profit --max-jumps 16 --hold 82",
                        "starlane route --pairs journeys.csv --input sectors --format csv"},
           .path = "/runs/{run}/journey",
           .content = Content::table,
           .schema = report::journey_schema,
           .sheet_of = "route",
           .details = "That there is no route is an answer too, with `advice` and `remedies`."}};
}

}  // namespace starlane::api

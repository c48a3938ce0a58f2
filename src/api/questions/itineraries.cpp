#include "api/questions/itineraries.hpp"

#include <fmt/core.h>

#include "campaign/maps/journey_sheet.hpp"
#include "report/journeys/obstacle.hpp"
#include "report/journeys/ship_words.hpp"
#include "report/journeys/words.hpp"

namespace starlane::api {

void declare_waypoints(Parameters& parameters, ItineraryRequest& request) {
  const bool required = !parameters.for_command();
  parameters
      .option("FROM", request.from,
              R"(A world or an empty hex: Regina, "Spinward Marches 1910" or "Spin 1910")")
      .require(required);
  parameters.option("TO", request.to, "The destination").require(required);
  parameters.option("--via WORLD", request.via, "Call there on the way; repeatable, in order");
}

campaign::Calls waypoints_of(const ItineraryRequest& request, const WorldNames& names) {
  campaign::Calls calls{names.find_place(request.from.value_or(""))};
  for (const std::string& name : request.via) calls.push_back(names.find_place(name));
  calls.push_back(names.find_place(request.to.value_or("")));
  return calls;
}

render::Subject itinerary_subject(const Travel& travel, const report::ItineraryWriter& writer,
                                  const campaign::Calls& waypoints, const journey::Journey& journey,
                                  std::string caption, Context& context) {
  const journey::Options& options = writer.options;
  const std::vector<campaign::Stay> stays =
      campaign::stays_of(journey, options.ship, context.date());
  render::Subject subject = journey_subject(context.campaign(), travel.galaxy(), travel.stored(),
                                            journey, std::move(caption));
  render::Itinerary& itinerary = subject.itinerary.emplace();
  itinerary.ship = report::ship_in_words(options);
  itinerary.limits = report::limits_in_words(travel.galaxy(), options.limits);
  itinerary.warnings = writer.setbacks_in_words(journey);
  std::size_t reached = 0;
  for (int jumps = 0; const journey::Stop& stop : journey.stops) {
    const std::size_t before = reached;
    while (reached < waypoints.size() && waypoints[reached] == stop.hex) ++reached;
    const report::Decimal weeks = report::weeks_in(journey::days_for(options.ship, jumps));
    itinerary.stops.push_back(
        {.week = fmt::format("{:.{}f}", weeks.value, weeks.places),
         .parsecs = jumps == 0 ? "" : std::to_string(stop.parsecs.value),
         .note = report::refuelling_in_words(options.ship, stop),
         .is_waypoint = jumps > 0 && reached > before && reached < waypoints.size(),
         .date = to_string(stays[jumps].arrival)});
    ++jumps;
  }
  return subject;
}

report::Suggestions advice_for(const report::ItineraryWriter& writer,
                               campaign::Navigator& navigator, const campaign::Answer& answer,
                               Context& context) {
  // It takes several searches, and a client's sheet or CSV has no place for it.
  const bool is_read = context.is_command() ||
                       (context.form == Form::data && writer.output.format == report::Format::json);
  if (answer.journey.status != journey::Status::no_route || !is_read) return {};
  report::Suggestions advice = report::explain(writer.output, writer.travel.galaxy(),
                                               navigator.obstacle_to(answer.waypoints));
  hint_advice(fmt::format("No route from {}.", writer.title(answer)), advice, context);
  return advice;
}

void hint_advice(const std::string& heading, const report::Suggestions& advice, Context& context) {
  context.hint(heading);
  for (const report::Suggestion& each : advice) context.hint("  " + each.text);
}

void hint_caveats(const std::vector<std::string>& caveats, Context& context) {
  if (is_for_people(context.output.format)) return;
  for (const std::string& caveat : caveats) context.hint(caveat);
}

}  // namespace starlane::api

#include "report/traffic/passage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "api/common/viewpoint.hpp"
#include "api/questions/itineraries.hpp"
#include "campaign/maps/journey_sheet.hpp"
#include "report/journeys/ship_words.hpp"
#include "report/traffic/words.hpp"
#include "trading/settings.hpp"

namespace starlane::api {
namespace {

struct PassageRequest {
  std::string from;
  std::string to;
  std::vector<std::string> via;
  bool by_liner = false;
  TravelRequest travel;
  SheetRequest sheet;
};

void declare_passage(Parameters& parameters, PassageRequest& request) {
  parameters.option("FROM", request.from, "Where the travellers are").require();
  parameters.option("TO", request.to, "The destination").require();
  parameters.option("--via WORLD", request.via, "Call there on the way; repeatable, in order");
  parameters.flag("--liners", request.by_liner, "Go only by liner, not by any ship");
  declare_sheet(parameters, request.sheet, "the passage");
  declare_limits(parameters);
  declare_avoidance(parameters, request.travel);
}

campaign::PassageWanted passage_wanted(const PassageRequest& request, const Travel& travel) {
  std::vector<WorldId> waypoints{travel.names().find(request.from)};
  for (const std::string& name : request.via) waypoints.push_back(travel.names().find(name));
  waypoints.push_back(travel.names().find(request.to));
  return {waypoints, request.by_liner ? traffic::Carriers::liners : traffic::Carriers::any_ship,
          travel.options().limits};
}

render::Subject passage_subject(const Travel& travel, const campaign::PassageWanted& wanted,
                                const campaign::PassagePlan& plan, Context& context) {
  using report::PassageWriter;
  render::Subject subject = journey_subject(context.campaign(), travel.galaxy(), travel.stored(),
                                            plan.journey, PassageWriter::totals(plan));
  render::Itinerary& itinerary = subject.itinerary.emplace();
  itinerary.ship =
      (wanted.carriers == traffic::Carriers::liners ? "Liners. " : "Any that sails. ") +
      PassageWriter::fares(plan);
  itinerary.limits = report::limits_in_words(travel.galaxy(), wanted.limits);
  itinerary.note_heading = "Mean wait";
  const auto& legs = plan.passage.legs;
  for (std::size_t at = 0; const journey::Stop& stop : plan.journey.stops) {
    const bool is_last = at == legs.size();
    const double days = at == 0 ? 0 : in_days(legs[at - 1].arrival);
    itinerary.stops.push_back(
        {.week = fmt::format("{:.1f}", days / calendar::days_a_week),
         .parsecs = at == 0 ? "" : std::to_string(stop.parsecs.value),
         .note = is_last ? "" : report::wait_in_words(in_days(legs[at].wait)),
         .is_waypoint =
             at > 0 && !is_last && std::ranges::count(wanted.waypoints, stop.world) > 0});
    ++at;
  }
  return subject;
}

void answer_passage(const PassageRequest& request, Context& context) {
  const Travel travel(request.travel, context, true);
  const traffic::Shipping& shipping = travel.run()->shipping();
  const campaign::PassageWanted wanted = passage_wanted(request, travel);
  const Outlook outlook(travel.run(), context);
  const report::PassageWriter writer{context.output, travel.galaxy(), wanted};
  const std::optional<campaign::PassagePlan> plan =
      plan_passage(shipping, trading::read_carriage(travel.outfit().campaign.settings), wanted,
                   outlook.schedule(), context.observer);
  if (!plan) {
    const report::Suggestions advice =
        writer.explain(why_no_passage(shipping, wanted, context.observer));
    hint_advice(fmt::format("No passage from {}.", writer.title()), advice, context);
    context.outcome.negative = true;
    return writer.write_none(advice);
  }
  draw_if_asked(request.sheet, context,
                [&] { return passage_subject(travel, wanted, *plan, context); });
  writer.write(*plan);
  hint_caveats(writer.caveats(*plan), context);
}

}  // namespace

Questions passage_questions() {
  return {{.id = "passage",
           .summary = "Find the quickest passage for travellers without a ship",
           .bind = answered_by(declare_passage, answer_passage),
           .command = "passage",
           .examples = {"starlane passage Lumine Alessis --liners",
                        "starlane passage Lumine Ibula --max-danger 1 --map passage.pdf"},
           .path = "/runs/{run}/passage",
           .content = Content::table,
           .schema = report::passage_schema,
           .sheet_of = "passage",
           .effort = Effort::query,
           .details = "That there is none is an answer too, with `advice` and `remedies`."}};
}

}  // namespace starlane::api

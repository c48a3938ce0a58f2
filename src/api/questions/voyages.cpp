#include <fmt/core.h>

#include "api/common/cargo.hpp"
#include "api/common/viewpoint.hpp"
#include "api/questions/itineraries.hpp"
#include "campaign/markets/voyage.hpp"
#include "report/markets/voyage.hpp"

namespace starlane::api {
namespace {

struct VoyageRequest : ItineraryRequest {
  ProfitRequest profit;
};

void declare_voyage(Parameters& parameters, VoyageRequest& request) {
  declare_waypoints(parameters, request);
  declare_voyage_terms(parameters, request.profit);
  declare_sheet(parameters, request.sheet, "the voyage");
  declare_travel(parameters, request.travel);
}

void answer_voyage_request(const VoyageRequest& request, Context& context) {
  answer_voyage(request, request.profit, context);
}

}  // namespace

void declare_voyage_terms(Parameters& parameters, ProfitRequest& request) {
  parameters
      .option("--max-jumps N", request.most_jumps, 0, market::most_voyage_jumps,
              "By profit: the most jumps of the voyage")
      .require(!parameters.for_command());
  parameters.flag("--no-backtrack", request.no_backtrack, "By profit: never jump straight back");
  declare_profit(parameters, request.gross);
}

void answer_voyage(const ItineraryRequest& itinerary, const ProfitRequest& profit,
                   Context& context) {
  const Travel travel(itinerary.travel, context);
  market::Terms terms = terms_in(travel, context);
  terms.gross = profit.gross;
  const campaign::Calls waypoints = waypoints_of(itinerary, travel.names());
  const std::shared_ptr<PreparedShip> ship = travel.ship(journey::Objective::jumps);
  const std::unique_ptr<campaign::Navigator> navigator = ship->navigator(context.observer);
  const campaign::Answer quickest = navigator->plan(waypoints);
  const campaign::VoyagePlan plan =
      plan_voyage(travel.space(), ship->options(), terms,
                  {waypoints, profit.most_jumps.value_or(0), !profit.no_backtrack},
                  quickest.journey, context.observer);

  const Outlook outlook(travel.run(), context);
  const report::LedgerWriter ledger{context.output,
                                    travel.space(),
                                    ship->options(),
                                    terms,
                                    bookkeeping_in(travel, terms, context),
                                    &outlook.schedule()};
  if (plan.best) {
    draw_if_asked(itinerary.sheet, context, [&] {
      return itinerary_subject(travel, ledger.itinerary(), waypoints, plan.best->journey,
                               ledger.totals(*plan.best), context);
    });
    report::write_voyage(ledger, plan, {});
    hint_caveats(ledger.caveats(*plan.best), context);
    return;
  }
  context.outcome.negative = true;
  const report::ItineraryWriter writer = ledger.itinerary();
  report::Suggestions advice = advice_for(writer, *navigator, quickest, context);
  if (quickest.journey.status != journey::Status::no_route) {
    advice = report::explain_no_voyage(context.output, plan);
    hint_advice(fmt::format("No voyage from {}.", writer.title(quickest)), advice, context);
  }
  report::write_voyage(ledger, plan, advice);
}

Questions voyage_questions() {
  return {{.id = "voyage",
           .summary = "Plan the most profitable journey, as `starlane route --by profit` does",
           .bind = answered_by(declare_voyage, answer_voyage_request),
           .path = "/runs/{run}/voyage",
           .content = Content::table,
           .schema = report::voyage_schema,
           .sheet_of = "voyage",
           .effort = Effort::query,
           .details = "That there is none is an answer too, with `advice` and `remedies`. One that "
                      "is past `serve.search_states` is refused."}};
}

}  // namespace starlane::api

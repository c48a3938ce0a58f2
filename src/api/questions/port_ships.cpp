#include <optional>
#include <string>

#include "api/common/arrivals.hpp"
#include "api/common/trading.hpp"
#include "galaxy/world_names.hpp"
#include "report/document/page.hpp"
#include "report/traffic/encounter.hpp"

namespace starlane::api {
namespace {

struct WeekRequest {
  std::string world;
  Occasion occasion;
};

void declare_week(Parameters& parameters, WeekRequest& request) {
  parameters.option("WORLD", request.world, "The port").require();
  declare_occasion(parameters, request.occasion);
  declare_goods_file(parameters);
}

/// What both questions need, each part before those that refer to it.
struct AskedPort {
  AskedPort(const WeekRequest& request, Context& context)
      : travel(no_limits, context, true),
        trader(trader_in(travel, context)),
        world(travel.names().find(request.world)),
        state(state_on(request.occasion, context)),
        ships(*travel.run(), trader.book, world, state, context) {}

  TravelRequest no_limits;
  Travel travel;
  campaign::Trader trader;
  WorldId world;
  campaign::CampaignState state;
  OpenPort ships;
};

struct ArrivalsRequest : WeekRequest {
  ShipListRequest list;
};

void declare_arrivals(Parameters& parameters, ArrivalsRequest& request) {
  declare_week(parameters, request);
  declare_ship_list(parameters, request.list);
}

void answer_arrivals(const ArrivalsRequest& request, Context& context) {
  constexpr int ships_for_people = 40;
  const bool for_people = is_for_people(context.output.format);
  AskedPort port(request, context);
  const report::ArrivalsWriter writer =
      port.ships.list(request.list, for_people ? std::optional(ships_for_people) : std::nullopt);
  const report::Section ships = writer.section();
  if (for_people) {
    const auto week = calendar::Week::of(port.state.today());
    report::Page page(context.output);
    page.heading(world_label(port.travel.galaxy(), port.world) + ", " +
                 to_string(week.first_day()) + " to " + to_string(week.last_day()));
    if (!writer.week.page.empty()) ships.write(page.table(ships.columns));
    for (const std::string& sentence : writer.sentences()) page.paragraph(sentence);
  } else {
    ships.write({context.output, ships.columns});
  }
  report_ship_page(writer, context);
}

struct EncounterRequest : WeekRequest {
  campaign::EncounterOccasion encounter;
};

void declare_encounter(Parameters& parameters, EncounterRequest& request) {
  declare_week(parameters, request);
  parameters.flag("--leaving", request.encounter.is_leaving, "On leaving, not on arriving");
  parameters.option("--number N", request.encounter.number, 1, no_limit,
                    "Roll a second or third one in the same week");
  parameters.option("--roll N", request.encounter.given_roll, 1, traffic::EncounterOdds::sides,
                    "What your own dice showed, from 1 to 100");
}

void answer_encounter(const EncounterRequest& request, Context& context) {
  AskedPort port(request, context);
  report::write_encounter(context.output, port.travel.run()->stored(), port.world,
                          port.state.today(), port.ships.encounter(request.encounter));
}

}  // namespace

Questions port_ship_questions() {
  return {{.id = "arrivals",
           .summary = "List the ships that come to a port in one week",
           .bind = answered_by(declare_arrivals, answer_arrivals),
           .command = "arrivals",
           .examples = {"starlane arrivals Lumine --date 187-1107",
                        "starlane arrivals Lumine --class tramps,liners --bound-for Alessis"},
           .path = "/runs/{run}/arrivals",
           .content = Content::table,
           .schema = [] { return array_of(report::arriving_ship_schema()); },
           .effort = Effort::query,
           .details = "These are the `ships` of `port`, as a table of their own."},
          {.id = "encounter",
           .summary = "Roll what a ship meets on arriving at a world, or on leaving",
           .bind = answered_by(declare_encounter, answer_encounter),
           .command = "encounter",
           .examples = {"starlane encounter Lumine --leaving --date 187-1107"},
           .path = "/runs/{run}/encounter",
           .content = Content::table,
           .schema = report::encounter_schema,
           .effort = Effort::query,
           .audience = Audience::referee}};
}

}  // namespace starlane::api

#include "report/journeys/reach.hpp"

#include <fmt/core.h>

#include "api/common/paging.hpp"
#include "api/common/sheet.hpp"
#include "api/common/travel.hpp"
#include "api/state/networks.hpp"
#include "campaign/comms/couriers.hpp"
#include "campaign/maps/journey_sheet.hpp"
#include "report/comms/news.hpp"
#include "report/document/json.hpp"

namespace starlane::api {
namespace {

/// The command `reach` also tells of news.
struct ReachRequest {
  std::string origin;
  std::optional<int> jumps;
  bool news = false;
  std::optional<int> weeks;
  TravelRequest travel;
  SheetRequest sheet;
  Paging paging;
};

void declare_origin(Parameters& parameters, ReachRequest& request) {
  parameters.option("WORLD", request.origin, R"(A world, or an empty hex such as "Spin 1907")")
      .named("from")
      .require();
}

void declare_weeks(Parameters& parameters, ReachRequest& request) {
  parameters.option("--weeks N", request.weeks, 1, no_limit,
                    "List when each world hears news, as far as it gets in so many weeks");
}

void declare_listing(Parameters& parameters, ReachRequest& request) {
  if (parameters.form() == Form::data) declare_paging(parameters, request.paging);
  declare_sheet(parameters, request.sheet, "a jump map, or bands by weeks,");
}

void declare_reach(Parameters& parameters, ReachRequest& request) {
  declare_origin(parameters, request);
  parameters.option("--jumps K", request.jumps, 1, no_limit, "The most jumps (default 1)");
  if (parameters.for_command()) {
    parameters.flag("--comms", request.news,
                    "List when each world hears news, by courier and ship");
    declare_weeks(parameters, request);
  }
  declare_listing(parameters, request);
  declare_travel(parameters, request.travel);
}

void declare_all_news(Parameters& parameters, ReachRequest& request) {
  declare_origin(parameters, request);
  declare_weeks(parameters, request);
  declare_travel(parameters, request.travel);
}

void declare_news(Parameters& parameters, ReachRequest& request) {
  declare_all_news(parameters, request);
  declare_listing(parameters, request);
}

struct SpreadNews {
  SpreadNews(const ReachRequest& request, Context& context) : travel(request.travel, context) {
    const Hex origin = travel.names().find_place(request.origin);
    const journey::Options options = travel.options();
    networks = networks_of(context.campaign(), *travel.run(), context.observer);
    news = news_from(couriers_of(context.campaign(), travel.run()->galaxy(), networks->networks),
                     travel.galaxy(), options, origin, request.weeks, context.observer);
  }

  Travel travel;
  SharedNetworks networks;
  campaign::News news;
};

void answer_news(const ReachRequest& request, Context& context) {
  SpreadNews spread(request, context);
  const Travel& travel = spread.travel;
  draw_if_asked(request.sheet, context, [&] {
    return news_subject(context.campaign(), travel.galaxy(), travel.run()->stored(),
                        spread.networks->networks, spread.news);
  });
  keep_page(spread.news.hearings, request.paging, context);
  report::write_news(context.output, travel.galaxy(), spread.news);
}

void answer_all_news(const ReachRequest& request, Context& context) {
  const SpreadNews spread(request, context);
  const auto hex_of = [&](WorldId world) {
    const Hex hex = spread.travel.galaxy().worlds()[world].hex;
    return fmt::format("[{},{}]", hex.x, hex.y);
  };
  std::vector<std::string> rows;
  rows.reserve(spread.news.hearings.size());
  for (const comms::Hearing& each : spread.news.hearings) {
    const bool by_courier = each.carrier == comms::Carrier::courier;
    rows.push_back(fmt::format("[{},{},{}]", hex_of(each.world), comms::week_of(each.days),
                               by_courier ? hex_of(each.from) : "null"));
  }
  context.output.write(report::json_array(rows));
}

void answer_reach(const ReachRequest& request, Context& context) {
  if (request.news || request.weeks) {
    if (request.jumps) throw usage_error("news is limited by --weeks, not by --jumps");
    if (!request.travel.input.paths.empty())
      throw usage_error("news goes by the couriers of a stored run, not --input");
    return answer_news(request, context);
  }
  const Travel travel(request.travel, context);
  const Hex origin = travel.names().find_place(request.origin);
  campaign::Reach reach = reach_from(travel.space(), travel.options(), origin,
                                     request.jumps.value_or(1), context.observer);
  draw_if_asked(request.sheet, context, [&] {
    return reach_subject(context.campaign(), travel.galaxy(), travel.stored(), reach);
  });
  keep_page(reach.destinations, request.paging, context);
  report::write_reach(context.output, travel.galaxy(), reach);
}

}  // namespace

Questions reach_questions() {
  return {
      {.id = "reach",
       .summary = "List the worlds within some jumps, or when news gets there",
       .bind = answered_by(declare_reach, answer_reach),
       .command = "reach",
       .examples = {"starlane reach Lumine --jump 3 --map jump-3.pdf",
                    "starlane reach Lumine --jumps 6 --avoid-red --format csv",
                    "starlane reach Lumine --comms --weeks 8 --map news.pdf"},
       .path = "/runs/{run}/reach",
       .content = Content::table,
       .schema = report::reach_schema,
       .sheet_of = "reach"},
      {.id = "news",
       .summary = "List when each world hears of an event, as `starlane reach --comms` does",
       .bind = answered_by(declare_news, answer_news),
       .path = "/runs/{run}/news",
       .content = Content::table,
       .schema = report::news_schema,
       .sheet_of = "news",
       .effort = Effort::query},
      {.id = "atlas_news",
       .summary = "Give all the news at once, for the page",
       .bind = answered_by(declare_all_news, answer_all_news),
       .path = "/runs/{run}/atlas/news",
       .schema = [] { return report::page_data("AtlasNews"); },
       .effort = Effort::query,
       .details = "A row has a world's coordinates, its week, and the coordinates of the station "
                  "whose courier told it, or null."},
  };
}

}  // namespace starlane::api

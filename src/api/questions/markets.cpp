#include "api/common/cargo.hpp"
#include "api/common/paging.hpp"
#include "api/common/sheet.hpp"
#include "api/common/travel.hpp"
#include "campaign/maps/journey_sheet.hpp"
#include "render/atlas/data.hpp"
#include "render/content/margin_bands.hpp"
#include "render/settings.hpp"
#include "report/markets/nearby_markets.hpp"

namespace starlane::api {
namespace {

struct MarketRequest {
  std::string source;
  int jumps = 1;
  bool buying = false;
  TravelRequest travel;
  SheetRequest sheet;
  Paging paging;
};

void declare_markets_in_reach(Parameters& parameters, MarketRequest& request) {
  parameters.option("WORLD", request.source, "Where the cargo is bought").named("from").require();
  parameters.option("--jumps K", request.jumps, 1, no_limit,
                    "The most jumps to a market (default 1)");
  declare_cargo(parameters);
  declare_travel(parameters, request.travel);
}

void declare_market(Parameters& parameters, MarketRequest& request) {
  declare_markets_in_reach(parameters, request);
  if (parameters.form() == Form::data) declare_paging(parameters, request.paging);
  declare_sheet(parameters, request.sheet, "the markets, shaded by margin,");
}

void declare_margins(Parameters& parameters, MarketRequest& request) {
  declare_markets_in_reach(parameters, request);
  parameters.flag("--buying", request.buying, "Shade by the margin of the cargo that comes in");
  declare_theme(parameters);
}

campaign::NearbyMarkets markets_for(const MarketRequest& request, const Travel& travel,
                                    const market::Terms& terms, Context& context) {
  const WorldId source = travel.names().find(request.source);
  return markets_near(travel.space(), travel.options(), terms, source, request.jumps,
                      context.observer);
}

void answer_market(const MarketRequest& request, Context& context) {
  const Travel travel(request.travel, context);
  const market::Terms terms = terms_in(travel, context);
  campaign::NearbyMarkets nearby = markets_for(request, travel, terms, context);
  draw_if_asked(request.sheet, context, [&] {
    return markets_subject(context.campaign(), travel.galaxy(), travel.stored(), nearby);
  });
  keep_page(nearby.markets, request.paging, context);
  report::write_nearby_markets(context.output, travel.galaxy(), terms, nearby);
}

void answer_margins(const MarketRequest& request, Context& context) {
  const render::Theme theme = render::read_options(context.settings()).theme;
  const Travel travel(request.travel, context);
  const auto margins = margins_by_hex(
      travel.galaxy(), markets_for(request, travel, terms_in(travel, context), context),
      request.buying ? &campaign::NearbyMarket::in : &campaign::NearbyMarket::out);
  context.output.write(render::atlas_bands_json(render::margin_bands_of(margins, theme)));
}

}  // namespace

Questions market_questions() {
  return {
      {.id = "market",
       .summary = "Price a world's cargo at the markets in reach",
       .bind = answered_by(declare_market, answer_market),
       .command = "market",
       .examples = {"starlane market Lumine --jump 3 --hold 82",
                    "starlane market Lumine --jumps 3 --rules classic --map markets.pdf"},
       .path = "/runs/{run}/market",
       .content = Content::table,
       .schema = report::nearby_markets_schema,
       .sheet_of = "market",
       .details = "The best margin comes first. The margins are null where either world has "
                  "population digit 0."},
      {.id = "atlas_margins",
       .summary = "Put the markets in bands of margins, for the page",
       .bind = answered_by(declare_margins, answer_margins),
       .path = "/runs/{run}/atlas/margins",
       .schema = [] { return report::page_data("AtlasBands"); },
       .details = "The bands of `starlane market --map`, the best first. Each has a label, a "
                  "colour and hexes."},
  };
}

}  // namespace starlane::api

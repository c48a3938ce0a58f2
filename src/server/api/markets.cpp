#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/maps/journey_sheet.hpp"
#include "campaign/maps/subject.hpp"
#include "render/atlas/data.hpp"
#include "render/content/margin_bands.hpp"
#include "report/journeys/obstacle.hpp"
#include "report/markets/circuits.hpp"
#include "report/markets/nearby_markets.hpp"
#include "report/markets/voyage.hpp"
#include "server/api/cargo_order.hpp"
#include "server/api/handlers.hpp"
#include "server/api/map_order.hpp"
#include "server/api/presentation.hpp"
#include "server/api/ship_order.hpp"

namespace starlane::server {
namespace {

/// The markets that a request asks for.
struct FoundMarkets {
  /// Read all other parameters first.
  explicit FoundMarkets(Call& call) : terms(read_cargo_terms(call)) {
    const std::string from = call.query.required("from");
    const int jumps = call.query.integer("jumps", 1, std::numeric_limits<int>::max()).value_or(1);
    const ShipOrder order(call.query, call.campaign(), false);
    run = call.open_run();
    const auto& [travel, names] = run->chart(order.anomalies());
    galaxy = &travel.galaxy();
    markets = markets_near(travel, order.options_in(travel, call.notes), terms, names.find(from),
                           jumps, call.notes);
  }

  market::Terms terms;
  SharedRun run;
  const Galaxy* galaxy = nullptr;
  campaign::NearbyMarkets markets;
};

/// The run, the ship and the terms that a request for a voyage or for circuits names.
struct Trader {
  /// Read all other parameters first.
  explicit Trader(Call& call)
      : terms(read_profit_terms(call)),
        order(call.query, call.campaign(), false),
        run(call.open_run()),
        chart(run->chart(order.anomalies())) {}

  report::LedgerWriter writer(const report::Output& output) const {
    return {output, chart.travel, options, terms};
  }

  Reply sheet(Call& call, const PictureOrder& picture, const market::TradingJourney& trip,
              std::string caption) const {
    render::Subject subject = subject_of(call.campaign(), chart.travel.galaxy(), &run->stored());
    subject.caption = std::move(caption);
    return picture.route_download(std::move(subject), trip.journey, call.notes);
  }

  market::Terms terms;
  ShipOrder order;
  SharedRun run;
  const OpenRun::Chart& chart;
  journey::Options options;  ///< Filled by whatever plans.
};

struct VoyageRequest {
  explicit VoyageRequest(Query& query) : names(read_waypoints(query)) {
    query.required("max_jumps");
    order.most_jumps = query.integer("max_jumps", 0, market::most_voyage_jumps).value_or(0);
    order.may_backtrack = !query.flag("no_backtrack").value_or(false);
  }

  std::vector<std::string> names;
  market::VoyageOrder order;  ///< Still without its waypoints.
};

struct PlannedVoyage {
  PlannedVoyage(Call& call, VoyageRequest request)
      : trader(call),
        ship(trader.order.ship_in(*trader.run, journey::Objective::jumps, call.notes)) {
    campaign::Calls& calls = request.order.waypoints;
    for (const std::string& name : request.names)
      calls.push_back(trader.chart.names.find_place(name));
    trader.options = ship->options();
    const journey::Journey quickest = ship->plan(calls).journey;
    has_route = quickest.status != journey::Status::no_route;
    plan = plan_voyage(trader.chart.travel, trader.options, trader.terms, request.order, quickest,
                       call.notes);
  }

  std::vector<std::string> advice(const report::Output& output) const {
    if (plan.best || output.format != report::Format::json) return {};
    if (has_route) return report::explain_no_voyage(output, plan);
    return report::explain(output, trader.chart.travel.galaxy(),
                           ship->obstacle_to(plan.order.waypoints));
  }

  Trader trader;
  std::shared_ptr<PreparedShip> ship;
  bool has_route = false;
  campaign::VoyagePlan plan;
};

/// The parameter `count` says how many are wanted.
campaign::CircuitRequest read_circuit_request(Query& query, std::string_view count, int usual) {
  campaign::CircuitRequest request{.through = query.text("through"),
                                   .sectors = query.all("sector"),
                                   .subsectors = query.all("subsector")};
  request.most_jumps =
      query.integer("max_jumps", 2, market::most_circuit_jumps).value_or(request.most_jumps);
  request.count = query.integer(count, 1, market::most_circuits).value_or(usual);
  return request;
}

campaign::CircuitPlan circuits_for(Call& call, Trader& trader,
                                   const campaign::CircuitRequest& request) {
  trader.options = trader.order.options_in(trader.chart.travel, call.notes);
  campaign::CircuitPlan plan =
      plan_circuits(trader.chart.travel, trader.options, trader.terms, request, call.notes);
  const report::Output words{.control = parameter_for};
  if (const auto shortfall = report::shortfall_of(trader.writer(words), plan))
    call.notes.note(*shortfall);
  return plan;
}

}  // namespace

Reply get_market(Call& call) {
  const Paging paging(call);
  FoundMarkets found(call);
  campaign::NearbyMarkets& page = found.markets;
  const std::vector<campaign::NearbyMarket> all = std::move(page.markets);
  const auto part = paging.part_of(all);
  page.markets.assign(part.begin(), part.end());
  return paging.of_total(all.size(),
                         written(paging.format(), "market", [&](const report::Output& output) {
                           report::write_nearby_markets(output, *found.galaxy, found.terms, page);
                         }));
}

Reply get_atlas_margins(Call& call) {
  const bool buying = call.query.flag("buying").value_or(false);
  const render::Theme theme = map_options(call.campaign(), call.query.text("theme")).theme;
  const FoundMarkets found(call);
  const auto way = buying ? &campaign::NearbyMarket::in : &campaign::NearbyMarket::out;
  const auto margins = margins_by_hex(*found.galaxy, found.markets, way);
  return reply_with(json_type, render::atlas_bands_json(render::margin_bands_of(margins, theme)));
}

Reply get_voyage(Call& call) {
  const report::Format format = read_format(call.query);
  const PlannedVoyage voyage(call, VoyageRequest(call.query));
  return written(format, "voyage", [&](const report::Output& output) {
    report::write_voyage(voyage.trader.writer(output), voyage.plan, voyage.advice(output));
  });
}

Reply get_voyage_sheet(Call& call) {
  const PictureOrder picture(call);
  const PlannedVoyage voyage(call, VoyageRequest(call.query));
  const std::optional<market::TradingJourney>& best = voyage.plan.best;
  if (!best) throw Error(ErrorKind::not_found, "there is no voyage to draw");
  return voyage.trader.sheet(call, picture, *best, voyage.trader.writer({}).totals(*best));
}

Reply get_circuits(Call& call) {
  const report::Format format = read_format(call.query);
  const auto request = read_circuit_request(call.query, "limit", campaign::CircuitRequest{}.count);
  Trader trader(call);
  const campaign::CircuitPlan plan = circuits_for(call, trader, request);
  return written(format, "circuits", [&](const report::Output& output) {
    report::write_circuits(trader.writer(output), plan);
  });
}

Reply get_circuit_sheet(Call& call) {
  const PictureOrder picture(call);
  const auto request = read_circuit_request(call.query, "rank", 1);
  Trader trader(call);
  const campaign::CircuitPlan plan = circuits_for(call, trader, request);
  if (std::ssize(plan.best) < request.count)
    throw Error(ErrorKind::not_found, "there is no such circuit to draw");
  const market::Circuit& circuit = plan.best.back();
  return trader.sheet(call, picture, circuit, report::circuit_totals(trader.writer({}), circuit));
}

}  // namespace starlane::server

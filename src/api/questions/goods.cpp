#include "report/trading/goods.hpp"

#include <memory>
#include <optional>

#include "api/common/paging.hpp"
#include "api/common/trading.hpp"

namespace starlane::api {
namespace {

/// The command `goods` also finds where a cargo sells.
struct GoodsRequest {
  std::string world;
  trading::Brokerage brokerage;
  std::optional<std::string> other;
  std::vector<campaign::NamedAmount> cargo;
  std::optional<int> jumps;
  TravelRequest travel;
  Paging paging;
};

void declare_goods_market(Parameters& parameters, GoodsRequest& request) {
  parameters.option("WORLD", request.world, "Where the ship is").require();
  declare_brokerage(parameters, request.brokerage);
  declare_goods_file(parameters);
}

void declare_cargo_to_sell(Parameters& parameters, GoodsRequest& request) {
  constexpr int most_jumps = 12;
  declare_amounts(parameters, "--cargo GOOD=TONS", request.cargo,
                  "List the worlds where this sells best; repeatable")
      .require(!parameters.for_command());
  parameters.option("--jumps K", request.jumps, 1, most_jumps,
                    "The most jumps to such a world (default 1)");
  declare_paging(parameters, request.paging, "At most this many of them");
  declare_travel(parameters, request.travel);
}

void declare_goods(Parameters& parameters, GoodsRequest& request) {
  declare_goods_market(parameters, request);
  parameters.option("--to WORLD", request.other, "Give the margins to this market");
  if (parameters.for_command()) declare_cargo_to_sell(parameters, request);
}

void declare_outlets(Parameters& parameters, GoodsRequest& request) {
  declare_goods_market(parameters, request);
  declare_cargo_to_sell(parameters, request);
}

void answer_outlets(const GoodsRequest& request, Context& context) {
  const Travel travel(request.travel, context);
  const campaign::Trader trader = trader_in(travel, context);
  campaign::Outlets wanted{travel.names().find(request.world), request.jumps.value_or(1),
                           trader.cargo_of(request.cargo, context.observer)};
  if (wanted.cargo.empty()) throw usage_error(context.control("cargo") + " needs at least a ton");
  const std::shared_ptr<PreparedShip> ship = travel.ship(journey::Objective::credits);
  campaign::Outlets outlets =
      find_outlets(trader, ship->options(), *ship->navigator(context.observer), std::move(wanted),
                   request.brokerage, context.observer);
  keep_page(outlets.worlds, request.paging, context);
  report::write_outlets(context.output, trader, outlets);
}

void answer_goods(const GoodsRequest& request, Context& context) {
  if (!request.cargo.empty()) {
    if (request.other) throw usage_error("give either --to or --cargo");
    return answer_outlets(request, context);
  }
  if (request.jumps || request.paging.limit || request.paging.offset > 0) {
    throw usage_error("--jumps, --limit and --offset go with --cargo");
  }
  const Travel travel(request.travel, context, true);
  const campaign::Trader trader = trader_in(travel, context);
  const WorldId world = travel.names().find(request.world);
  const auto other =
      request.other ? std::optional(travel.names().find(*request.other)) : std::nullopt;
  report::write_goods(context.output, trader,
                      survey_goods(trader, world, other, request.brokerage, context.observer));
}

}  // namespace

Questions goods_questions() {
  return {{.id = "goods",
           .summary = "Give each good's mean prices at a world",
           .bind = answered_by(declare_goods, answer_goods),
           .command = "goods",
           .examples = {"starlane goods Lumine --broker 2", "starlane goods Lumine --to Belenos",
                        "starlane goods Lumine --cargo Textiles=20 --jumps 3 --ship far-trader"},
           .path = "/runs/{run}/goods",
           .content = Content::table,
           .schema = report::goods_schema,
           .details =
               "With `to`, the best margin comes first. A world with population digit 0 has none."},
          {.id = "outlets",
           .summary = "List the worlds where a cargo sells best, as `starlane goods --cargo` does",
           .bind = answered_by(declare_outlets, answer_outlets),
           .path = "/runs/{run}/outlets",
           .content = Content::table,
           .schema = report::outlets_schema,
           .effort = Effort::query}};
}

}  // namespace starlane::api

#include "report/trading/captain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "api/common/trading.hpp"

namespace starlane::api {
namespace {

struct CaptainRequest : CallRequest {
  trading::Credits cash;
  std::vector<campaign::NamedAmount> cargo;
  std::optional<std::string> shown;
};

void declare_captain(Parameters& parameters, CaptainRequest& request) {
  constexpr std::int64_t most_cash = 1'000'000'000'000'000;
  declare_call(parameters, request);
  Parameter& cash = parameters.add("--cash CREDITS", "What there is to spend on goods (default 0)");
  cash.type = report::holds::integer;
  cash.take = [&request](std::string_view label, const std::string& text) {
    request.cash = trading::Credits{parse_integer(label, text, -most_cash, most_cash)};
  };
  declare_amounts(parameters, "--cargo GOOD=TONS", request.cargo, "What is aboard; repeatable");
  if (parameters.for_command())
    parameters.option("--to WORLD", request.shown,
                      "Show the load for this world, and not for the best");
}

void answer_captain(const CaptainRequest& request, Context& context) {
  const Travel travel(request.travel, context, true);
  const campaign::Trader trader = trader_in(travel, context);
  const campaign::PortVisit visit = visit_for(request, travel, trader, context);
  const std::vector<campaign::Venture> ventures =
      rank_ventures(trader, visit, request.cash, trader.cargo_of(request.cargo, context.observer),
                    context.observer);
  auto shown = ventures.begin();
  if (request.shown) {
    shown = std::ranges::find(ventures, travel.names().find(*request.shown),
                              &campaign::Venture::destination);
    if (shown == ventures.end()) {
      throw usage_error(fmt::format(
          "{} is not among the worlds to which this ship can trade in one jump", *request.shown));
    }
  }
  context.outcome.negative = ventures.empty();
  if (ventures.empty())
    context.observer.note(fmt::format("There is no world to trade with within jump-{}.",
                                      trader.options.ship.jump.value));
  report::write_ventures(context.output, trader, visit, ventures, shown - ventures.begin());
  if (!trader.ship && !ventures.empty())
    context.hint(
        "--ship NAME gives the ship its cabins and its true costs; `starlane ships` lists them.");
}

}  // namespace

Questions captain_questions() {
  return {
      {.id = "captain",
       .summary = "Find what to take on at a port, and where to go",
       .bind = answered_by(declare_captain, answer_captain),
       .command = "captain",
       .examples = {"starlane captain Lumine --ship far-trader --cash 250000 --cargo Textiles=20"},
       .path = "/runs/{run}/captain",
       .content = Content::table,
       .schema = report::ventures_schema,
       .details = "The greatest mean profit comes first. To play on, ask at the destination "
                  "with its `next_date`, `cash_on_arrival` and `cargo`."}};
}

}  // namespace starlane::api

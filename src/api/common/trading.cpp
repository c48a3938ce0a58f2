#include "api/common/trading.hpp"

#include <fmt/core.h>

#include "api/common/cargo.hpp"
#include "text/scan.hpp"

namespace starlane::api {
namespace {

constexpr int greatest_skill = 20;

}  // namespace

void declare_brokerage(Parameters& parameters, trading::Brokerage& brokerage) {
  parameters.option("--broker N", brokerage.crew_skill, -greatest_skill, greatest_skill,
                    "The crew's broker skill (default 0)");
  parameters.option("--hire N", brokerage.to_hire, 0, greatest_skill,
                    "Hire a broker of this skill in each port, or the best that it has");
}

Parameter& declare_amounts(Parameters& parameters, std::string_view usage,
                           std::vector<campaign::NamedAmount>& amounts, std::string_view help) {
  constexpr int greatest_amount = 100'000'000;
  Parameter& parameter = parameters.add(usage, help).repeatable();
  parameter.take = [&amounts, shape = parameter.value_name](std::string_view label,
                                                            const std::string& given) {
    std::string_view rest = given;
    do {
      const bool has_amount = text::contains(rest, '=');
      const std::string_view name = text::trim(text::take_until(rest, '='));
      if (!has_amount || name.empty())
        throw usage_error(fmt::format("{} takes {}, not \"{}\"", label, shape, given));
      const std::int64_t amount =
          parse_integer(fmt::format("{} for {}", label, name),
                        text::trim(text::take_until(rest, ',')), 0, greatest_amount);
      amounts.push_back({std::string(name), static_cast<int>(amount)});
    } while (!text::trim(rest).empty());
  };
  return parameter;
}

void declare_goods_file(Parameters& parameters) {
  if (!parameters.for_command()) return;
  parameters.setting("--goods FILE", "cepheus.goods_file",
                     "Take the goods from a spreadsheet's CSV");
}

void declare_call(Parameters& parameters, CallRequest& request) {
  parameters.option("WORLD", request.world, "Where the ship is").require();
  declare_occasion(parameters, request.occasion);
  declare_brokerage(parameters, request.brokerage);
  parameters.flag("--black-market", request.black_market, "Deal in contraband too");
  declare_amounts(parameters, "--roll NAME=SUM", request.rolls,
                  "What the players' own dice showed, such as 'buy Textiles=11'; repeatable");
  declare_vessel(parameters);
  declare_room(parameters);
  declare_goods_file(parameters);
  if (parameters.for_command()) declare_input(parameters, request.travel.input, "--input PATH");
}

campaign::Trader trader_in(const Travel& travel, Context& context) {
  return {travel.outfit(), travel.space(), travel.stored(), context.observer};
}

campaign::PortVisit visit_for(const CallRequest& request, const Travel& travel,
                              const campaign::Trader& trader, Context& context) {
  const campaign::CampaignState state = state_on(request.occasion, context);
  return visit_port(trader,
                    {travel.names().find(request.world), state.today(), state.seed,
                     request.brokerage, request.black_market, request.rolls},
                    context.observer);
}

}  // namespace starlane::api

#include "api/common/cargo.hpp"

#include <fmt/core.h>

#include "api/common/dates.hpp"
#include "campaign/trading/trade_barriers.hpp"
#include "market/settings.hpp"
#include "trading/ship_settings.hpp"

namespace starlane::api {

void declare_room(Parameters& parameters) {
  parameters.setting("--hold TONS", "ship.hold", "The cargo that the ship carries; default 64");
  parameters.setting("--cabins N", "ship.cabins", "Its staterooms for passengers");
  parameters.setting("--low-berths N", "ship.low_berths", "Its low berths");
  parameters.setting("--mail", "ship.mail", "It has a mail contract");
  parameters.setting("--freight CREDITS", "market.freight",
                     "The rate a ton a jump for freight; default 1000");
}

void declare_cargo(Parameters& parameters) {
  parameters.setting("--rules SET", "market.rules",
                     "The rule set: t5 (default), classic or cepheus");
  declare_room(parameters);
}

void declare_profit(Parameters& parameters, bool& gross) {
  declare_cargo(parameters);
  parameters.flag("--gross", gross, "Leave fuel, berthing and running costs out of the profit");
}

market::Terms terms_in(const Travel& travel, Context& context) {
  if (context.settings().text("market.rules") != market::carrier_rules) {
    if (travel.names_a_ship() && travel.outfit().ship) {
      context.observer.note(fmt::format(
          "The {} rules fill the hold on every jump and know no passengers; {} cepheus has both.",
          context.settings().text("market.rules"), context.control("market.rules")));
    }
    return market::read_terms(travel.campaign().settings);
  }
  market::Terms terms = market::read_terms(travel.outfit().campaign.settings);
  terms.may_carry = [barriers = campaign::TradeBarriers(travel.space(), travel.stored())](
                        Hex from, Hex to) { return barriers.may_carry(from, to); };
  return terms;
}

std::optional<campaign::Bookkeeping> bookkeeping_in(const Travel& travel,
                                                    const market::Terms& terms, Context& context) {
  if (!terms.carrier && !travel.names_a_ship()) return std::nullopt;
  const campaign::Outfit& outfit = travel.outfit();
  return campaign::Bookkeeping{state_on({}, context).today(), outfit.ship,
                               trading::read_upkeep(outfit.campaign.settings)};
}

}  // namespace starlane::api

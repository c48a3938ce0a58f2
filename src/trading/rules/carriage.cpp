#include "trading/rules/carriage.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::trading {

const Fares& Carriage::fares_over(Parsecs parsecs) const {
  assert(!fares.empty() && parsecs > Parsecs{0});
  return fares[std::min<std::size_t>(parsecs.value, fares.size()) - 1];
}

Payloads passengers_taken(const Room& room, const Payloads& offered) {
  const std::int64_t high = std::min<std::int64_t>(offered.high, room.cabins);
  return {.high = high,
          .middle = std::min(offered.middle, room.cabins - high),
          .low = std::min<std::int64_t>(offered.low, room.low_berths)};
}

Credits passengers_pay(const Fares& fares, const Payloads& taken) {
  return (fares.high * taken.high) + (fares.middle * taken.middle) + (fares.low * taken.low);
}

Credits mean_income(const Carriage& carriage, const Room& room, char starport, Parsecs parsecs) {
  const auto throws = carriage.offers.find(starport);
  if (throws == carriage.offers.end()) return {};
  const Fares& fares = carriage.fares_over(parsecs);
  const bool with_mail = can_carry_mail(carriage, room);
  const Tons for_freight = room.hold - (with_mail ? carriage.mail_tons : Tons{0});
  const dice::Odds freight = odds_of(throws->second.freight);
  const dice::Odds high = odds_of(throws->second.high);
  const dice::Odds middle = odds_of(throws->second.middle);
  const dice::Odds low = odds_of(throws->second.low);
  const auto pay_for = [&](const Payloads& offered) -> Wide {
    return passengers_pay(fares, passengers_taken(room, offered)).value;
  };

  // The hold, the cabins and the low berths fill independently. Each sum is over its own ways.
  Wide of_hold = 0;
  for (const auto& [tons, ways] : freight.outcomes) {
    of_hold += Wide{ways} * (fares.freight * std::min(Tons{tons}, for_freight)).value;
  }
  Wide of_cabins = 0;
  for (const dice::Odds::Outcome& first : high.outcomes) {
    for (const dice::Odds::Outcome& second : middle.outcomes) {
      of_cabins +=
          pay_for({.high = first.value, .middle = second.value}) * first.ways * second.ways;
    }
  }
  Wide of_berths = 0;
  for (const auto& [sleepers, ways] : low.outcomes) of_berths += pay_for({.low = sleepers}) * ways;

  // Only the remainders need a common denominator, which keeps the numerator small.
  const Wide all_ways = Wide{freight.ways} * high.ways * middle.ways * low.ways;
  Wide whole = with_mail ? fares.mail.value : 0;
  Wide remainders = 0;
  const auto add_mean = [&](Wide sum, Wide ways) {
    whole += sum / ways;
    remainders += sum % ways * (all_ways / ways);
  };
  add_mean(of_hold, freight.ways);
  add_mean(of_cabins, Wide{high.ways} * middle.ways);
  add_mean(of_berths, low.ways);
  return rounded_down(whole + (remainders / all_ways), 1);
}

}  // namespace starlane::trading

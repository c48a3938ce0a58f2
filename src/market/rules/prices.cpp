#include "market/rules/prices.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <string_view>

#include "base/checked.hpp"
#include "galaxy/remarks.hpp"

namespace starlane::market {
namespace {

std::uint64_t codes_of(const Rules& rules, const World& world) {
  assert(rules.codes.size() <= Rules::most_codes);
  std::uint64_t codes = 0;
  for_each_remark(world.remarks, [&](std::string_view remark) {
    for (std::size_t bit = 0; bit < rules.codes.size(); ++bit) {
      for (const std::string& word : rules.codes[bit].words) {
        if (same_code(word, remark)) codes |= std::uint64_t{1} << bit;
      }
    }
  });
  return codes;
}

void for_each_code(const Rules& rules, std::uint64_t codes, auto&& visit) {
  for (; codes != 0; codes &= codes - 1) visit(rules.codes[std::countr_zero(codes)]);
}

Credits carrier_income(const Carrier& carrier, const Market& from, const Market& to) {
  const auto incomes = carrier.incomes.find(from.starport);
  if (!from.trades || !to.trades || incomes == carrier.incomes.end()) return {};
  const std::size_t parsecs = distance(from.hex, to.hex).value;
  return incomes->second[std::clamp<std::size_t>(parsecs, 1, incomes->second.size()) - 1];
}

}  // namespace

Market market_of(const Rules& rules, const World& world) {
  const Profile profile = profile_of(world);
  const std::uint64_t codes = codes_of(rules, world);
  Credits cost = rules.cost + (rules.cost_a_tech_level * profile.tech_level);
  for_each_code(rules, codes, [&](const Rules::Code& code) { cost += code.cost; });
  for (const Rules::Starport& starport : rules.starports) {
    if (starport.letter == profile.starport) cost += starport.cost;
  }
  return {profile.population > 0, codes,    profile.tech_level, std::max(cost, Credits{0}),
          profile.starport,       world.hex};
}

Quote quote_for(const Rules& rules, const Market& source, const Market& buyer) {
  if (!buyer.trades) return {source.cost, Credits{0}};
  int matches = 0;
  for_each_code(rules, source.codes, [&](const Rules::Code& code) {
    matches +=
        std::popcount(code.raised_by & buyer.codes) - std::popcount(code.lowered_by & buyer.codes);
  });
  const Credits price = std::max(rules.price + (rules.price_a_match * matches), Credits{0});
  const int lead = source.tech_level - buyer.tech_level;
  const int percent = std::max(100 + (rules.percent_a_tech_level * lead), 0);
  return {source.cost, Credits{price.value * percent / 100}};
}

Load best_load(const Terms& terms, const Market& from, const Market& to) {
  assert(terms.freight >= Credits{0});
  if (!from.trades || !to.trades) return {};
  const Quote quote = quote_for(terms.rules, from, to);
  if (quote.margin() > terms.freight) return {quote, Cargo::speculative};
  return {{.price = terms.freight}, terms.freight > Credits{0} ? Cargo::freight : Cargo::none};
}

Earnings earnings_of(const Terms& terms, const Market& from, const Market& to) {
  if (!terms.carrier) {
    const Load load = best_load(terms, from, to);
    return {load.cargo, for_the_hold(terms, load.cost), for_the_hold(terms, load.price)};
  }
  const Credits income = carrier_income(*terms.carrier, from, to);
  if (income == Credits{0} || (terms.may_carry && !terms.may_carry(from.hex, to.hex))) return {};
  return {.cargo = Cargo::freight, .sold = income};
}

Credits for_the_hold(const Terms& terms, Credits a_ton) {
  return Credits{checked_multiply(a_ton.value, terms.hold)};
}

}  // namespace starlane::market

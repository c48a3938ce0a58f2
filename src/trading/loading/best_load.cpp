#include "trading/loading/best_load.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>
#include <utility>

#include "trading/loading/knapsack.hpp"
#include "trading/loading/shortfall.hpp"

namespace starlane::trading {
namespace {

Wide summed_over_ways(const dice::Odds& odds) {
  Wide sum = 0;
  for (const auto& [value, ways] : odds.outcomes) sum += Wide{value} * ways;
  return sum;
}

/// To keep a ton is the same as to sell it here and buy it back at that price. So the cargo aboard
/// counts as cash, and as more lots to choose from. Gains are summed over the ways of the dice for
/// a price, which makes every mean a whole number.
class Loader {
 public:
  Loader(const Book& book, const PortWeek& week, const Means& means, const Leg& leg)
      : book_(book),
        means_(means),
        leg_(leg),
        fares_(book.carriage.fares_over(leg.parsecs)),
        room_(means.room.hold),
        worth_(means.cash) {
    for (const auto& [good, tons] : means.cargo) {
      if (const std::optional<Price>& price = week.selling[good]) {
        worth_ = Credits{checked_add(worth_.value, (price->a_ton * tons).value)};
        add_option(Deal::Action::keep, good, tons, price->a_ton);
      } else {
        room_ -= tons;
        unsaleable_.push_back(deal(Deal::Action::keep, good, tons, Credits{0}));
      }
    }
    for (const Lot& lot : week.lots)
      add_option(Deal::Action::buy, lot.good, lot.tons, lot.price.a_ton);
    stocks_.push_back(
        {.most = Tons{leg.offer.payloads.freight}, .gain = ways() * fares_.freight.value});
  }

  Load best(Cancellation& cancellation) const {
    const Credits budget = std::max(worth_, Credits{0});
    const std::vector<Tons> tons = fill_hold(stocks_, room_, budget, cancellation);
    const Tons beside_mail = room_ - book_.carriage.mail_tons;
    if (leg_.offer.has_mail && means_.room.has_mail_contract && beside_mail >= Tons{0}) {
      const std::vector<Tons> fewer = fill_hold(stocks_, beside_mail, budget, cancellation);
      if (gain_of(fewer) + (ways() * fares_.mail.value) >= gain_of(tons))
        return load_of(fewer, true);
    }
    return load_of(tons, false);
  }

 private:
  Wide ways() const { return book_.haggling.odds.ways; }
  dice::Odds prices_there(GoodId good) const {
    return leg_.market.bargain(Side::selling, good).price_odds();
  }

  Deal deal(Deal::Action action, GoodId good, Tons tons, Credits price) const {
    return {action, good, tons, price, rounded_down(summed_over_ways(prices_there(good)), ways())};
  }

  /// The lots of one good have one price, so they are one option.
  void add_option(Deal::Action action, GoodId good, Tons tons, Credits price) {
    if (options_.empty() || options_.back().action != action || options_.back().good != good) {
      options_.push_back(deal(action, good, Tons{0}, price));
      stocks_.push_back(
          {.price = price, .gain = summed_over_ways(prices_there(good)) - (ways() * price.value)});
    }
    assert(options_.back().price == price);
    stocks_.back().most = options_.back().tons += tons;
  }

  Wide gain_of(const std::vector<Tons>& tons) const {
    Wide gain = 0;
    for (std::size_t stock = 0; stock < tons.size(); ++stock)
      gain += stocks_[stock].gain * tons[stock].value;
    return gain;
  }

  std::vector<Deal> deals_for(const std::vector<Tons>& tons) const {
    std::vector<Deal> deals = unsaleable_;
    for (std::size_t option = 0; option < options_.size(); ++option) {
      Deal& taken = deals.emplace_back(options_[option]);
      taken.tons = tons[option];
      if (taken.action != Deal::Action::keep) continue;
      Deal& rest = deals.emplace_back(options_[option]);
      rest.action = Deal::Action::sell;
      rest.tons -= tons[option];
    }
    std::erase_if(deals, [](const Deal& each) { return each.tons == Tons{0}; });
    std::ranges::sort(deals, {},
                      [](const Deal& each) { return std::pair(each.action, each.good); });
    return deals;
  }

  Load load_of(const std::vector<Tons>& tons, bool with_mail) const {
    Load load{.deals = deals_for(tons),
              .payloads = passengers_taken(means_.room, leg_.offer.payloads),
              .has_mail = with_mail,
              .worth = worth_,
              .costs = leg_.costs};
    load.payloads.freight = tons.back().value;
    load.fares = passengers_pay(fares_, load.payloads) + (fares_.freight * tons.back()) +
                 (with_mail ? fares_.mail : Credits{0});
    for (const Deal& each : load.deals) {
      if (each.action == Deal::Action::sell) load.sold += each.price * each.tons;
      if (each.action == Deal::Action::buy) load.bought += each.price * each.tons;
      if (each.action != Deal::Action::sell) load.cargo[each.good] += each.tons;
    }
    load.cash_on_arrival = means_.cash + load.sold - load.bought + load.fares - load.costs;

    // All the tons of one good sell by one roll.
    std::vector<dice::Odds> sales;
    for (const auto& [good, aboard] : load.cargo) {
      dice::Odds& sale = sales.emplace_back(prices_there(good));
      for (dice::Odds::Outcome& outcome : sale.outcomes)
        outcome.value = (Credits{outcome.value} * aboard).value;
    }
    const Credits to_break_even = worth_ - load.cash_on_arrival;
    load.mean_sales = mean_sales(leg_.market, load.cargo);
    load.profit = load.mean_sales - to_break_even;
    load.loss_chance = chance_of_shortfall(std::move(sales), to_break_even);
    return load;
  }

  const Book& book_;
  const Means& means_;
  const Leg& leg_;
  const Fares& fares_;
  Tons room_;      ///< Beside what cannot be sold here.
  Credits worth_;  ///< The cash, and what the cargo fetches here.
  std::vector<Deal> unsaleable_;
  std::vector<Deal> options_;  ///< Each with all the tons that there are.
  std::vector<Stock> stocks_;  ///< One for each option, and then the freight.
};

}  // namespace

Tons tons_of(const Cargo& cargo) {
  Tons sum;
  for (const auto& [good, tons] : cargo) sum += tons;
  return sum;
}

Credits mean_sales(const Marketplace& market, const Cargo& cargo) {
  Wide sum = 0;
  Wide ways = 1;
  for (const auto& [good, tons] : cargo) {
    const dice::Odds prices = market.bargain(Side::selling, good).price_odds();
    sum += summed_over_ways(prices) * tons.value;
    ways = prices.ways;  // All prices have the same dice.
  }
  return rounded_down(sum, ways);
}

Load best_load(const Book& book, const PortWeek& week, const Means& means, const Leg& leg,
               Cancellation& cancellation) {
  assert(tons_of(means.cargo) <= means.room.hold);
  return Loader(book, week, means, leg).best(cancellation);
}

}  // namespace starlane::trading

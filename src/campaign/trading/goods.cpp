#include "campaign/trading/goods.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "campaign/journeys/reach.hpp"
#include "galaxy/world_names.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {
namespace {

/// Notes why not.
bool trade_with_each_other(const Trader& trader, WorldId world, WorldId other, Observer& observer) {
  if (!trader.trades(other)) {
    observer.note(fmt::format("{}, so there are no margins.", trader.why_no_trade(other)));
    return false;
  }
  if (!trader.barriers.is_embargo_between(trader.world(world).hex, trader.world(other).hex))
    return true;
  observer.note("There is an embargo between the two, so there are no margins.");
  return false;
}

}  // namespace

GoodsSurvey survey_goods(const Trader& trader, WorldId world, std::optional<WorldId> other,
                         const trading::Brokerage& brokerage, Observer& observer) {
  using trading::Side;
  const trading::Marketplace here = trader.market_at(world, brokerage, observer);
  GoodsSurvey survey{world, other, here.broker()};
  if (!trading::has_traders(trader.world(world))) {
    observer.note(fmt::format("{}, and no goods.", trader.why_no_trade(world)));
    return survey;
  }
  if (!trader.trades(world))
    observer.note(fmt::format("{}, so its prices are only nominal.", trader.why_no_trade(world)));
  std::optional<trading::Marketplace> there;
  if (other && trade_with_each_other(trader, world, *other, observer)) {
    there.emplace(trader.market_at(*other, brokerage, observer));
  }
  for (const trading::GoodId good : trader.book.table.goods.ids()) {
    const trading::Bargain purchase = here.bargain(Side::buying, good);
    GoodPrices& prices = survey.goods.emplace_back(
        GoodPrices{good, trader.book.table.modifier(good, here.traits(), Side::buying),
                   purchase.mean_price(), here.bargain(Side::selling, good).mean_price()});
    if (!there) continue;
    const trading::Bargain sale = there->bargain(Side::selling, good);
    prices.sell_there = sale.mean_price();
    prices.margin = sale.mean_margin_over(purchase);
  }
  std::ranges::stable_sort(survey.goods, std::greater(), &GoodPrices::margin);
  return survey;
}

Outlets find_outlets(const Trader& trader, const journey::Options& options, Navigator& by_credits,
                     Outlets wanted, const trading::Brokerage& brokerage, Observer& observer) {
  const Hex origin = trader.world(wanted.origin).hex;
  const auto sales_at = [&](WorldId world) {
    return mean_sales(trading::Marketplace(trader.book, trader.world(world), brokerage),
                      wanted.cargo);
  };
  if (trader.trades(wanted.origin))
    wanted.worlds.push_back({.world = wanted.origin, .sales = sales_at(wanted.origin)});
  const Reach reach = reach_from(trader.travel, options, origin, wanted.jumps, observer);
  std::int64_t without_trade = 0;
  for (std::int64_t done = 0; const Destination& destination : reach.destinations) {
    observer.advance("Pricing the cargo", done++, std::ssize(reach.destinations));
    if (!trader.trades(destination.world)) {
      ++without_trade;
      continue;
    }
    const journey::Journey way =
        by_credits.plan({origin, trader.world(destination.world).hex}).journey;
    if (way.status != journey::Status::found)
      throw Error(ErrorKind::limit, "search.budget is too small to plan the way to each world");
    wanted.worlds.push_back({destination.world, way.jumps, way.parsecs, way.days,
                             trading::Credits{way.credits}, sales_at(destination.world)});
  }
  if (without_trade > 0) {
    observer.note(fmt::format("Left out: {} in reach with no people, or closed to trade.",
                              text::counted(without_trade, "world")));
  }
  std::ranges::stable_sort(wanted.worlds, std::greater(), &Outlet::net);
  return wanted;
}

}  // namespace starlane::campaign

#include "trading/week/port_week.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"

namespace starlane::trading {
namespace {

/// Each roll has dice of its own, named by what it is for. So none depends on whether another was
/// made or given, on the ship's range, or on where a good stands in its book.
class WeekRoller {
 public:
  WeekRoller(const Book& book, const World& port, const Call& call)
      : book_(book),
        port_(port),
        call_(call),
        market_(book, port, call.brokerage),
        dice_(call.seed, port.hex, call.week),
        roller_(call.given) {}

  const Roller& roller() const { return roller_; }
  const Broker& broker() const { return market_.broker(); }

  void roll_lots(PortWeek& week) {
    for (const GoodId good : goods().ids()) {
      if (is_always_in_stock(good))
        add_lot(week, good, "tons " + goods()[good].name, dice_for("tons", good));
    }
    const std::int64_t further = roll_count_of_lots();
    for (int lot = 1; lot <= further; ++lot) roll_further_lot(week, lot);

    std::ranges::stable_sort(week.lots, {}, &Lot::good);
    for (std::size_t lot = 0; lot < week.lots.size(); ++lot) {
      const bool is_second = lot > 0 && week.lots[lot - 1].good == week.lots[lot].good;
      week.lots[lot].price =
          is_second ? week.lots[lot - 1].price : roll_price(Side::buying, week.lots[lot].good);
    }
  }

  void roll_selling_prices(PortWeek& week) {
    for (const GoodId good : goods().ids()) {
      if (is_dealt_in(good)) week.selling[good] = roll_price(Side::selling, good);
    }
  }

  Offer roll_offer(const Neighbour& neighbour) {
    const auto throws = book_.carriage.offers.find(profile_of(port_).starport);
    if (!neighbour.trades || throws == book_.carriage.offers.end()) return {};
    const auto roll = [&](const char* payload, const dice::Throw& what, const char* unit) {
      const std::int64_t count = roller_.roll(fmt::format("{} {}", payload, neighbour.name),
                                              dice_.about(payload).about(neighbour.hex), what);
      roller_.conclude(text::counted(count, unit));
      return count;
    };
    return {.payloads = {.freight = roll("freight", throws->second.freight, "ton"),
                         .high = roll("high", throws->second.high, "passenger"),
                         .middle = roll("middle", throws->second.middle, "passenger"),
                         .low = roll("low", throws->second.low, "passenger")},
            .has_mail = true};
  }

 private:
  const IdVector<GoodId, Good>& goods() const { return book_.table.goods; }

  dice::FixedDice dice_for(std::string_view purpose, GoodId good) const {
    return dice_.about(purpose).about(text::fold(goods()[good].name));
  }

  bool is_dealt_in(GoodId good) const { return call_.black_market || !goods()[good].is_contraband; }

  bool is_always_in_stock(GoodId good) const {
    const auto has = [&](const Trait& trait) { return market_.traits().has(trait); };
    const bool is_cheap_contraband =
        goods()[good].is_contraband && book_.table.is_cheap_on(good, market_.traits());
    return is_dealt_in(good) &&
           (is_cheap_contraband || std::ranges::any_of(goods()[good].available_on, has));
  }

  std::int64_t roll_count_of_lots() {
    if (!book_.supply.further_lots) return profile_of(port_).population;
    const std::int64_t count =
        roller_.roll("lots", dice_.about("lots"), *book_.supply.further_lots);
    roller_.conclude(text::counted(count, "further lot"));
    return count;
  }

  void roll_further_lot(PortWeek& week, int number) {
    const std::string name = fmt::format("lot {}", number);
    const dice::FixedDice own = dice_.about("lot").about(number);
    const std::optional<dice::Throw>& each_by = book_.supply.each_by;
    const std::int64_t rolled =
        each_by ? roller_.roll(name, own, *each_by) : roller_.roll_tens_and_ones(name, own);
    const auto found = std::ranges::find_if(
        goods(), [&](const Good& each) { return std::ranges::count(each.rolls, rolled) > 0; });
    if (found == goods().end()) {
      const bool is_invented = std::ranges::count(book_.supply.invented, rolled) > 0;
      week.invented_lots += is_invented ? 1 : 0;
      return roller_.conclude(is_invented ? "for the referee to invent" : "nothing");
    }
    const GoodId good{found - goods().begin()};
    if (!is_dealt_in(good)) return roller_.conclude("contraband, so nothing");
    roller_.conclude(found->name);
    add_lot(week, good, "tons " + name, own.about("tons"));
  }

  void add_lot(PortWeek& week, GoodId good, std::string name, dice::FixedDice own) {
    const Tons tons{roller_.roll(std::move(name), own, goods()[good].tons)};
    roller_.conclude(text::counted(tons.value, "ton"));
    if (tons > Tons{0}) week.lots.push_back({good, tons});
  }

  Price roll_price(Side side, GoodId good) {
    const char* verb = side == Side::buying ? "buy" : "sell";
    const Bargain bargain = market_.bargain(side, good);
    const std::int64_t rolled = roller_.roll(fmt::format("{} {}", verb, goods()[good].name),
                                             dice_for(verb, good), book_.haggling.dice);
    roller_.conclude(fmt::format("{} %", bargain.percent(rolled)), bargain.modifier());
    return {bargain.price(rolled), bargain.percent(rolled)};
  }

  const Book& book_;
  const World& port_;
  const Call& call_;
  Marketplace market_;
  dice::FixedDice dice_;
  Roller roller_;
};

/// Throws `Error` unless some week of this port may have a roll of that name.
void expect_roll_name(const std::string& name, const Book& book,
                      const std::vector<Neighbour>& neighbours) {
  const std::string folded = text::fold(name);
  for (const std::string_view start : {"lot ", "tons lot "}) {
    if (folded.starts_with(start) && text::is_number(folded.substr(start.size()))) return;
  }
  std::vector<std::string> names{"lots", "lot 1", "tons lot 1"};
  for (const Good& good : book.table.goods) {
    for (const char* purpose : {"buy ", "sell ", "tons "}) names.push_back(purpose + good.name);
  }
  for (const Neighbour& neighbour : neighbours) {
    for (const char* payload : {"freight ", "high ", "middle ", "low "})
      names.push_back(payload + neighbour.name);
  }
  if (std::ranges::count(names, folded, text::fold) > 0) return;
  throw Error(ErrorKind::not_found, fmt::format("no roll here is called {}{}", text::excerpt(name),
                                                text::did_you_mean(name, names)));
}

}  // namespace

PortWeek port_week(const Book& book, const World& port, bool is_open,
                   const std::vector<Neighbour>& neighbours, const Call& call) {
  WeekRoller dice(book, port, call);
  PortWeek week{.broker = dice.broker()};
  week.selling.resize(book.table.goods.size());
  if (is_open && has_traders(port)) {
    dice.roll_lots(week);
    for (const Neighbour& neighbour : neighbours) week.offers.push_back(dice.roll_offer(neighbour));
    dice.roll_selling_prices(week);
  }
  week.offers.resize(neighbours.size());
  week.rolls = dice.roller().record();
  week.idle_rolls = dice.roller().unused();
  for (const std::string& name : week.idle_rolls) expect_roll_name(name, book, neighbours);
  return week;
}

}  // namespace starlane::trading

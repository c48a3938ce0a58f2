#include "trading/loading/best_load.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <limits>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "trading/books.hpp"

namespace starlane::trading {
namespace {

constexpr int falls = 36;

/// A port with few and small lots, and a small ship in it.
class LoadingScene {
 public:
  explicit LoadingScene(Random& random)
      : there_(book_, testing::world_like("B566777-9", random.pick(codes_)),
               {random.between(0, 3)}) {
    week_.selling.resize(book_.table.goods.size());
    means_ = {{Tons{random.between(0, 9)}, random.between(0, 3), random.between(0, 2),
               random.percent(50)},
              Credits{random.between(-20'000, 120'000)}};
    for (const char* name : {"Basic Machine Parts", "Crystals", "Textiles"}) {
      const GoodId good = book_.table.find(name);
      const auto price = [&] {
        return Price{
            Credits{book_.table.goods[good].base_price.value * random.between(4, 14) / 10}};
      };
      goods_.push_back(good);
      if (random.percent(80)) week_.selling[good] = price();
      const Price asked = price();
      for (int lots = random.between(0, 2); lots > 0; --lots)
        week_.lots.push_back({good, Tons{random.between(1, 3)}, asked});
      const Tons aboard =
          std::min(Tons{random.between(-2, 3)}, means_.room.hold - tons_of(means_.cargo));
      if (aboard > Tons{0}) means_.cargo[good] = aboard;
    }
    offer_ = {
        {random.between(0, 8), random.between(0, 2), random.between(0, 3), random.between(0, 3)},
        random.percent(70)};
    costs_ = Credits{random.between(0, 60'000)};
  }

  Load best() const {
    Cancellation never;
    return best_load(book_, week_, means_, {there_, offer_, Parsecs{1}, costs_}, never);
  }

  /// By trying every number of tons to sell and to buy of each good.
  Credits greatest_profit() const {
    const Wide with_passengers =
        best_from(0, means_.cash, means_.room.hold) + (Wide{falls} * best_passengers());
    return rounded_down(with_passengers, falls) - costs_ - worth();
  }

  /// By trying every fall of the dice for each good.
  double loss_chance_of(const Load& load) const {
    return loss_from(load.cargo.begin(), load, load.cash_on_arrival);
  }

 private:
  Credits worth() const {
    Credits sum = means_.cash;
    for (const auto& [good, tons] : means_.cargo)
      sum += week_.selling[good].value_or(Price{}).a_ton * tons;
    return sum;
  }

  Credits price_there(GoodId good, int fall) const {
    return there_.bargain(Side::selling, good).price((fall % 6) + (fall / 6) + 2);
  }

  std::int64_t best_passengers() const {
    std::int64_t best = 0;
    for (std::int64_t high = 0;
         high <= std::min<std::int64_t>(offer_.payloads.high, means_.room.cabins); ++high)
      best = std::max(best, (10'000 * high) + (8000 * std::min(offer_.payloads.middle,
                                                               means_.room.cabins - high)));
    return best + (1000 * std::min<std::int64_t>(offer_.payloads.low, means_.room.low_berths));
  }

  std::int64_t best_fares_in(Tons room) const {
    const auto freight = [&](std::int64_t tons) {
      return 1000 * std::min(tons, offer_.payloads.freight);
    };
    const bool has_mail = offer_.has_mail && means_.room.has_mail_contract && room >= Tons{5};
    return std::max(freight(room.value), has_mail ? 25'000 + freight(room.value - 5) : 0);
  }

  /// The most that the captain can have after selling there, summed over the falls.
  Wide best_from(std::size_t next, Credits cash, Tons room) const {
    constexpr Wide impossible = std::numeric_limits<std::int64_t>::min();
    if (room < Tons{0}) return impossible;
    if (next == goods_.size()) {
      // A debtor must sell all, and may buy nothing.
      if (cash < std::min(worth(), Credits{0})) return impossible;
      return Wide{falls} * (cash.value + best_fares_in(room));
    }
    const GoodId good = goods_[next];
    const Tons aboard = means_.cargo.contains(good) ? means_.cargo.at(good) : Tons{0};
    Lot for_sale;
    for (const Lot& lot : week_.lots) {
      if (lot.good == good) for_sale = {good, for_sale.tons + lot.tons, lot.price};
    }
    Wide a_ton_there = 0;
    for (int fall = 0; fall < falls; ++fall) a_ton_there += price_there(good, fall).value;
    const Credits offered = week_.selling[good].value_or(Price{}).a_ton;
    Wide best = impossible;
    for (Tons sold{0}; sold <= (week_.selling[good] ? aboard : Tons{0}); sold += Tons{1}) {
      for (Tons bought{0}; bought <= for_sale.tons; bought += Tons{1}) {
        const Tons kept = aboard - sold + bought;
        const Credits left = cash + (offered * sold) - (for_sale.price.a_ton * bought);
        if (worth() < Credits{0} && bought > Tons{0}) continue;
        best = std::max(best, (a_ton_there * kept.value) + best_from(next + 1, left, room - kept));
      }
    }
    return best;
  }

  double loss_from(Cargo::const_iterator next, const Load& load, Credits cash) const {
    if (next == load.cargo.end()) return cash < worth() ? 1 : 0;
    double chance = 0;
    for (int sum = 2; sum <= 12; ++sum) {
      const Credits sales = there_.bargain(Side::selling, next->first).price(sum) * next->second;
      chance += (6 - std::abs(sum - 7)) * loss_from(std::next(next), load, cash + sales);
    }
    return chance / falls;
  }

  const Book& book_ = testing::usual_book();
  std::vector<std::string> codes_{"", "Ri", "Ag Ni", "In Na"};
  Marketplace there_;
  std::vector<GoodId> goods_;
  PortWeek week_;
  Means means_;
  Offer offer_;
  Credits costs_;
};

TEST(BestLoad, ItsProfitAndItsChanceOfALossEqualBruteForce) {
  Random random(1105);
  int mixed_loads = 0;
  int sales = 0;
  int gambles = 0;
  for (int trial = 0; trial < 500; ++trial) {
    const LoadingScene scene(random);
    const Load load = scene.best();
    ASSERT_EQ(load.profit, scene.greatest_profit()) << trial;
    ASSERT_NEAR(load.loss_chance, scene.loss_chance_of(load), 1e-12) << trial;
    mixed_loads += load.cargo.size() > 1 && load.payloads.freight > 0 ? 1 : 0;
    sales += load.sold > Credits{0} ? 1 : 0;
    gambles += load.loss_chance > 0.01 && load.loss_chance < 0.99 ? 1 : 0;
  }
  EXPECT_THAT((std::vector{mixed_loads, sales, gambles}), ::testing::Each(::testing::Gt(20)));
}

}  // namespace
}  // namespace starlane::trading

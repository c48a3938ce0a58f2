#include "trading/rules/carriage.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>

#include "base/random.hpp"
#include "trading/books.hpp"

namespace starlane::trading {
namespace {

TEST(Carriage, HighPassengersFillTheCabinsFirst) {
  const Room room{.cabins = 8, .low_berths = 4};
  EXPECT_EQ(passengers_taken(room, {.high = 5, .middle = 9, .low = 7}),
            (Payloads{.high = 5, .middle = 3, .low = 4}));
}

TEST(Carriage, IncomeIsTheMeanOverEveryFallOfTheDice) {
  const Carriage& carriage = testing::usual_book().carriage;
  Random random(1);
  for (int ship = 0; ship < 50; ++ship) {
    const Room room{Tons{random.between(0, 12)}, random.between(0, 3), random.between(0, 6),
                    random.percent(50)};
    const bool has_mail = room.has_mail_contract && room.hold >= Tons{5};
    // Class E has 1D tons, 1D3−1 middle passengers and 1D−1 low ones.
    std::int64_t sum = 0;
    for (int fall = 0; fall < 6 * 3 * 6; ++fall) {
      sum += 1000 * std::min<std::int64_t>((fall % 6) + 1, room.hold.value - (has_mail ? 5 : 0));
      sum += (8000 * std::min(fall / 6 % 3, room.cabins)) +
             (1000 * std::min(fall / 18, room.low_berths));
    }
    EXPECT_EQ(mean_income(carriage, room, 'E', Parsecs{2}).value,
              (sum / 108) + (has_mail ? 25'000 : 0));
    EXPECT_EQ(mean_income(carriage, room, 'X', Parsecs{1}), Credits{0});
  }
}

}  // namespace
}  // namespace starlane::trading

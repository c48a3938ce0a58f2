#include "trading/ship_settings.hpp"

#include <gmock/gmock.h>

#include <string>
#include <string_view>
#include <vector>

#include "starlane/base/error.hpp"

namespace starlane::trading {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

class NamedShips : public ::testing::Test {
 protected:
  void adopt() {
    adopt_named_ship(document, [&](std::string_view note) { notes.emplace_back(note); });
  }
  int figure(const std::string& key) const { return document.integer("ship." + key, 0, 1'000'000); }

  settings::Document document;
  std::vector<std::string> notes;
};

TEST_F(NamedShips, AMonthCostsMortgageMaintenanceSalariesAndLifeSupport) {
  ShipDesign ship = read_ship(document, "Merchant Trader", "ship");
  const ShipCosts month = monthly_costs(read_upkeep(document), ship);
  EXPECT_EQ(month.mortgage, Credits{145'537});
  EXPECT_EQ(month.life_support, Credits{22'000});
  // 145,537.5 and 2,910.75 are rounded down only once they are added.
  EXPECT_EQ(month.total, Credits{190'448});
  ship.paid_off = true;
  EXPECT_EQ(monthly_costs(read_upkeep(document), ship).total, Credits{44'910});
}

TEST_F(NamedShips, OneBringsItsFiguresAndTheCostOfAJumpWithItsStop) {
  document.assign("ship.name=merchant-trader");
  adopt();
  EXPECT_THAT((std::vector{figure("jump"), figure("hold"), figure("tons_per_parsec"),
                           figure("days_per_stop"), figure("running_cost")}),
              ElementsAre(1, 85, 20, 7, 95'224));
  EXPECT_THAT(notes, ElementsAre());
}

TEST_F(NamedShips, AFlagBeatsOneAndOneBeatsTheUsualShipOfAFile) {
  document.merge_text("[ship]\nhold = 30\njump = 4\n", "mine.toml");
  document.assign("ship.name=merchant-trader");
  document.assign("ship.jump=3");
  adopt();
  EXPECT_EQ(figure("jump"), 3);
  EXPECT_EQ(figure("hold"), 85);
  EXPECT_THAT(notes, ElementsAre(HasSubstr("ship.hold")));
}

TEST_F(NamedShips, WithoutOneNothingChanges) {
  adopt();
  EXPECT_EQ(document.plain_toml({"ship"}), settings::Document().plain_toml({"ship"}));
}

TEST_F(NamedShips, AFaultyOneNamesItsLineAndAMistypedOneIsSuggested) {
  EXPECT_THAT([&] { read_ship(document, "far-tarder", "ship"); },
              ThrowsMessage<Error>(HasSubstr("far-trader")));
  document.merge_text("\n[ships.Tub]\njump = 1\nhull = 100\nhold = 150\n", "mine.toml");
  EXPECT_THAT(
      [&] { read_ships(document); },
      ThrowsMessage<Error>(AllOf(HasSubstr("mine.toml:"), HasSubstr("more than its hull"))));
}

}  // namespace
}  // namespace starlane::trading

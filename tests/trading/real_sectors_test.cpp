#include <gtest/gtest.h>

#include <map>
#include <string>
#include <vector>

#include "starlane/formats/load.hpp"
#include "support/expected_rows.hpp"
#include "support/files.hpp"
#include "trading/books.hpp"
#include "trading/ship_settings.hpp"

namespace starlane::trading {
namespace {

using testing::expected_rows;

TEST(RealSectors, MeanPricesInTheMarchesAreTheExpectedOnes) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto data = testing::shared_dir() / "data";
  const Galaxy galaxy =
      formats::load({data / "downloads"},
                    {.sectors = formats::read_sector_list(data / "sets" / "marches.txt")})
          .galaxy;
  std::map<std::string, World> worlds;
  for (const World& world : galaxy.worlds()) worlds[to_string(local_hex(world.hex))] = world;
  const Book& book = testing::usual_book();
  std::map<std::string, GoodId> goods;
  for (const GoodId good : book.table.goods.ids()) goods[book.table.goods[good].name] = good;
  const auto rows = expected_rows("goods-marches.tsv");
  for (const auto& row : rows) {
    const Marketplace market(book, worlds.at(row.at(0)), {.crew_skill = std::stoi(row.at(1))});
    const auto mean = [&](Side side) {
      return std::to_string(market.bargain(side, goods.at(row.at(2))).mean_price().value);
    };
    ASSERT_EQ((std::vector{row[0], row[1], row[2], mean(Side::buying), mean(Side::selling)}), row);
  }
  EXPECT_EQ(rows.size(), 1681U);
}

TEST(RealSectors, IncomesOfTheShipsAreTheExpectedOnes) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto rows = expected_rows("incomes.tsv");
  for (const auto& row : rows) {
    const ShipDesign ship = read_ship(settings::Document(), row.at(1), "ship");
    const Credits income =
        mean_income(testing::usual_book().carriage, {ship.hold, ship.cabins, ship.low_berths},
                    row[0].at(0), Parsecs{1});
    EXPECT_EQ(std::to_string(income.value), row.at(2)) << row[0] << ' ' << row[1];
  }
  EXPECT_EQ(rows.size(), 30U);
}

}  // namespace
}  // namespace starlane::trading

#include "trade/economy.hpp"

#include <gtest/gtest.h>

#include <fstream>
#include <map>
#include <string>
#include <vector>

#include "starlane/formats/load.hpp"
#include "support/files.hpp"
#include "trade/settings/economy.hpp"

namespace starlane::trade {
namespace {

Wealth default_wealth(const std::string& uwp, const std::string& pbg, const std::string& remarks) {
  return wealth_of({.uwp = uwp, .remarks = remarks, .pbg = pbg}, trade::read_economy({}));
}

TEST(Economy, CountsPeopleByBothDigits) {
  EXPECT_EQ(default_wealth("A000800-0", "700", "").population, 470'000'000);
  EXPECT_EQ(default_wealth("A000800-0", "000", "").population, 0);
  EXPECT_EQ(default_wealth("A000800-0", "???", "").population, 0);
  EXPECT_EQ(default_wealth("A000000-0", "900", "").population, 7);
  EXPECT_DOUBLE_EQ(default_wealth("A000Z00-Z", "100", "").gross_product, 39'000e33);
}

TEST(Economy, AppliesEachFactorOnce) {
  EXPECT_EQ(default_wealth("A000300-F", "100", "").gross_product, 15'000'000);
  EXPECT_EQ(default_wealth("A000300-F", "100", "Po Ni Va").gross_product, 12'000'000);
  EXPECT_EQ(default_wealth("A000300-F", "100", "Ri In Ag Lo").gross_product, 32'256'000);
}

TEST(Economy, SizesAPortByHalfItsOwnAndAllItsThroughTrade) {
  const auto size = [](std::int64_t own, std::int64_t through) {
    return port_size({.own = {.credits = own}, .through = {.credits = through}},
                     trade::read_economy({}));
  };
  EXPECT_EQ(size(0, 0), 0);
  EXPECT_EQ(size(1'000'000, 499'999), 0);
  EXPECT_EQ(size(1'000'000, 500'000), 1);
  EXPECT_EQ(size(0, 999'999'999'999'999'999), 12);
}

TEST(Economy, AgreesWithPyRouteOnWorldsOfTenMillionOrMore) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto data = starlane::testing::shared_dir() / "data";
  const Galaxy galaxy =
      formats::load({data / "downloads"},
                    {.sectors = formats::read_sector_list(data / "sets/charted.txt")})
          .galaxy;
  std::map<std::pair<std::string, std::string>, const World*> by_place;
  for (const World& world : galaxy.worlds()) {
    by_place[{galaxy.sector_of(world.hex).name, to_string(local_hex(world.hex))}] = &world;
  }
  const Economy economy = trade::read_economy({});
  std::ifstream table(starlane::testing::shared_dir() / "expected/worlds-charted.tsv");
  std::string sector;
  std::getline(table, sector);
  std::string hex;
  int unused = 0;
  double millions = 0;
  double billions = 0;
  std::vector<std::string> differing;
  while (std::getline(table >> std::ws, sector, '\t') >> hex >> unused >> unused >> millions >>
         billions) {
    const Wealth wealth = wealth_of(*by_place.at({sector, hex}), economy);
    // PyRoute rounds down, and its floating point can fall just short of a whole billion.
    const double excess = (wealth.gross_product / 1e9) - billions;
    if (wealth.population >= 1e7 &&
        (wealth.population / 1e6 != millions || excess < 0 || excess > 1)) {
      differing.push_back(sector.append(" ").append(hex));
    }
  }
  // Its remarks say "AG", which PyRoute does not read as "Ag".
  EXPECT_EQ(differing, std::vector<std::string>{"Kolire 2235"});
}

}  // namespace
}  // namespace starlane::trade

#include "trade/figures/assets.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "starlane/base/error.hpp"
#include "starlane/formats/load.hpp"
#include "support/files.hpp"
#include "trade/settings/figures.hpp"

namespace starlane::trade {
namespace {

FigureRules figure_rules(const std::vector<std::string>& assignments = {}) {
  settings::Document document;
  for (const std::string& assignment : assignments) document.assign(assignment);
  return trade::read_figure_rules(document);
}

class WorldAssets : public ::testing::Test {
 protected:
  Assets of(const std::string& uwp, const std::string& remarks = "",
            const std::string& pbg = "100") const {
    return assets_of({.uwp = uwp, .remarks = remarks, .pbg = pbg}, {}, rules);
  }
  std::optional<double> units(const std::string& extension,
                              const std::string& uwp = "A788899-C") const {
    return assets_of({.uwp = uwp, .extensions = {.economic = extension}}, {}, rules).resource_units;
  }

  FigureRules rules = figure_rules();
};

TEST_F(WorldAssets, MultiplyTheEconomicExtension) {
  EXPECT_EQ(units("(D7E+5)"), 13 * 7 * 14 * 5);
  EXPECT_EQ(units("(J00+0)"), 18);
  EXPECT_EQ(units("(345+2)", "A788099-C"), 0) << "nobody works";
  EXPECT_EQ(units("(511-5)"), 3) << "2.5 rounds up";
  EXPECT_EQ(units("(311-2)"), 2);
  EXPECT_EQ(units("(999-Z)"), 0);
  EXPECT_EQ(units(""), std::nullopt);
  rules = figure_rules({"figures.negative_efficiency=as-written"});
  EXPECT_EQ(units("(511-5)"), -25);
}

TEST_F(WorldAssets, TaxByGovernment) {
  EXPECT_EQ(of("A788600-C").shipyard_tons, 500);
  EXPECT_EQ(of("A7886N0-C").shipyard_tons, 1200);
  EXPECT_EQ(of("A7886P0-C").shipyard_tons, 1000);
  EXPECT_EQ(of("A7886X0-C").shipyard_tons, 1000);
  EXPECT_EQ(of("A7886?0-C").shipyard_tons, 0);
}

TEST_F(WorldAssets, FundANavyByIncomeAndAccess) {
  EXPECT_EQ(of("A788620-F").naval_budget, 660e6);
  EXPECT_EQ(of("A788620-F", "Po Ni na").naval_budget, 337'920'000);
  EXPECT_EQ(of("B788620-L").naval_budget, 1152e6) << "120 % of the last income";
  EXPECT_EQ(of("A788620-4").naval_budget, 0);
  EXPECT_EQ(of("X788620-L").naval_budget, 0);
  rules = figure_rules({"figures.navy.access.X=10"});
  EXPECT_EQ(of("X788620-F").naval_budget, 66e6);
  EXPECT_EQ(of("X788620-9").naval_budget, 0) << "access is never below 0";
}

TEST_F(WorldAssets, AreRoundedOnlyAtTheEnd) {
  EXPECT_EQ(of("A788020-F", "", "200").naval_budget, 858) << "1.3 people";
  EXPECT_EQ(of("C788190-5", "Ni", "400").naval_budget, 485) << "485.76";
  EXPECT_DOUBLE_EQ(of("A788Z20-F").naval_budget, 660e33);
}

TEST_F(WorldAssets, RaiseBattalionsByTheTable) {
  EXPECT_EQ(of("A788300-6").battalions, 1);
  EXPECT_EQ(of("A778300-6").battalions, 0) << "left of the table";
  EXPECT_EQ(of("A788C00-Z").battalions, 50'000);
  EXPECT_EQ(of("A778C00-Z").battalions, 5000);
  rules = figure_rules({"figures.army.battalions.20=7"});
  EXPECT_EQ(of("A788C00-Z").battalions, 7);
  EXPECT_EQ(of("A788C00-K").battalions, 50'000);
}

TEST_F(WorldAssets, PayForThePortFromOwnAndThroughTraffic) {
  const WorldTrade trade{.own = {.credits = 20'000'135, .passengers = 100},
                         .through = {.credits = 100'000'000, .passengers = 10}};
  const Assets assets = assets_of({}, trade, rules);
  EXPECT_EQ(assets.port_budget, 150'001 + 50'000 + 1'400'000 + 4600);
  EXPECT_EQ(assets.port_staff, 8);
}

TEST_F(WorldAssets, SumResourceUnitsWhereThereAreAny) {
  Assets sum;
  sum += {.battalions = 2};
  EXPECT_EQ(sum.resource_units, std::nullopt);
  sum += {.resource_units = 5, .battalions = 3};
  sum += {};
  EXPECT_EQ(sum.resource_units, 5);
  EXPECT_EQ(sum.battalions, 5);
}

TEST_F(WorldAssets, ComeWithHabitability) {
  const auto habitability = [&](const std::string& uwp) {
    return habitability_of({.uwp = uwp}, rules.habitability);
  };
  EXPECT_EQ(habitability("A867000-0"), 9);
  EXPECT_EQ(habitability("AFDF000-0"), 9);
  EXPECT_EQ(habitability("A140000-0"), 3);
  EXPECT_EQ(habitability("A48A000-0"), 6);
  EXPECT_EQ(habitability("A837000-0"), 0);
  EXPECT_EQ(habitability("A8C7000-0"), 0);
}

TEST(FigureSettings, RefuseWhatMakesNoTable) {
  for (const std::string key :
       {"army.battalions.high=1", "army.battalions.05=1", "army.battalions.3=[]", "navy.access.a=5",
        "navy.income=[]", "port.budget_a_worker=0", "negative_efficiency=maybe"}) {
    EXPECT_THAT(
        [&] { figure_rules({"figures." + key}); },
        ::testing::ThrowsMessage<Error>(::testing::HasSubstr(key.substr(0, key.find('=')))));
  }
}

TEST(RealSectors, HaveTheFiguresOfAnIndependentImplementation) {
  using starlane::testing::shared_dir;
  SKIP_WITHOUT_SHARED_DATA();
  const auto sectors = formats::read_sector_list(shared_dir() / "data/sets/imperium.txt");
  const Galaxy galaxy =
      formats::load({shared_dir() / "data/downloads"}, {.sectors = sectors}).galaxy;
  const FigureRules rules = figure_rules();
  std::map<std::string, std::string> figures;
  for (const World& world : galaxy.worlds()) {
    const Assets assets = assets_of(world, {}, rules);
    const auto& units = assets.resource_units;
    figures[galaxy.sector_of(world.hex).name + '\t' + to_string(local_hex(world.hex))] =
        fmt::format("{}\t{:.0f}\t{:.0f}\t{:.0f}\t{}", units ? fmt::format("{:.0f}", *units) : "",
                    assets.shipyard_tons, assets.naval_budget, assets.battalions,
                    habitability_of(world, rules.habitability));
  }
  std::istringstream lines(
      starlane::testing::read_file(shared_dir() / "expected/figures-imperium.tsv"));
  std::string line;
  std::getline(lines, line);
  std::size_t rows = 0;
  for (; std::getline(lines, line); ++rows) {
    const std::size_t place_end = line.find('\t', line.find('\t') + 1);
    ASSERT_EQ(figures[line.substr(0, place_end)], line.substr(place_end + 1)) << line;
  }
  EXPECT_EQ(rows, galaxy.worlds().size());
}

}  // namespace
}  // namespace starlane::trade

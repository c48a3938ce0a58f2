#include <gmock/gmock.h>

#include <cstdint>
#include <string>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

/// Worlds down one column, with a stored run. Rock has no people.
class TradingCommands : public StoredRunTest {
 protected:
  TradingCommands() {
    folder.write("Line.tab",
                 "Hex\tName\tUWP\tRemarks\tPBG\tAllegiance\n"
                 "0101\tForge\tA646930-D\tHi In\t101\tIm\n"
                 "0102\tGarden\tB56789C-A\tRi\t101\tIm\n"
                 "0103\tMine\tE100500-A\tNi Va\t100\tZh\n"
                 "0104\tRock\tX100000-0\tBa Va\t000\tNa\n"
                 "0109\tFarside\tC100500-A\tNi Va\t100\tNa\n");
    output_of({"trade", "Line.tab", "--min-btn", "5"});
  }

  json week_at(const std::string& world, const Words& more = {}) const {
    return json_of(Words{"port", world, "--date", "187-1107"} + more);
  }

  /// What the dice decide.
  static json rolled_in(const json& week) {
    return {week["lots"], week["prices"], week["offers"], week["rolls"]};
  }

  static json column_of(const json& rows, const char* key) {
    json cells = json::array();
    for (const json& row : rows) cells.push_back(row.at(key));
    return cells;
  }

  void vary(const std::string& scenario) const {
    folder.write("change.toml", scenario);
    output_of({"trade", "--run", "1", "--scenario", "change.toml"});
  }
};

// These figures are promised to every later release, and the WebAssembly build is held to them too.
TEST_F(TradingCommands, AWeekHasTheSameRollsEverywhereAndForGood) {
  const json week = week_at("Forge");
  EXPECT_EQ(
      column_of(week["rolls"], "shown"),
      json::parse(
          "[5, 9, 6, 9, 6, 10, 6, 64, 66, 11, 5, 46, 3, 44, 15, 12, 2, 8, 12, 6, 7, 6, 9, 9, 6, "
          "9, 4, 13, 12, 12, 11, 13, 6, 11, 9, 3, 10, 5, 3, 11, 5, 8, 5, 9, 9, 5, 8, 10, 5, 5, "
          "6, 8, 5, 7, 9, 6, 3, 7, 9, 9, 6, 7, 4, 12, 4, 9, 5, 11, 7, 7, 7]"));
  EXPECT_EQ(rolled_in(json_of({"port", "Forge", "--date", week["first_day"]})), rolled_in(week));
  EXPECT_NE(rolled_in(json_of({"port", "Forge", "--date", week["week_after"]})), rolled_in(week));
}

TEST_F(TradingCommands, TheCampaignKeepsItsSeedAndItsDate) {
  const json other_dice = rolled_in(week_at("Forge", {"--seed", "99"}));
  EXPECT_NE(other_dice, rolled_in(week_at("Forge")));
  output_of({"campaign", "set", "--seed", "99", "--today", "187-1107"});
  EXPECT_EQ(rolled_in(json_of({"port", "Forge"})), other_dice);
}

TEST_F(TradingCommands, ABlockadedWorldOffersNothingAndOtherWeeksStayAsTheyWere) {
  const json farside = rolled_in(week_at("Farside"));
  const json forge = week_at("Forge");
  vary("close = ['Garden']");
  EXPECT_EQ(rolled_in(week_at("Farside")), farside);
  const json garden = week_at("Garden");
  EXPECT_EQ(json({garden["trades"], garden["lots"], garden["prices"],
                  column_of(garden["offers"], "freight")}),
            json::parse("[false, [], [], [0, 0, 0]]"));
  const json now = week_at("Forge");
  EXPECT_EQ(now["lots"], forge["lots"]);
  EXPECT_EQ(json({now["offers"][0]["freight"], now["offers"][0]["mail"], now["offers"][1]}),
            json({0, 0, forge["offers"][1]}));
  EXPECT_EQ(column_of(json_of({"captain", "Forge"}), "name"), json({"Mine"}));
}

TEST_F(TradingCommands, NothingIsCarriedOverACutLinkOrAcrossAnEmbargo) {
  vary("cut = [['Forge', 'Garden']]\nembargo = [['Im', 'Zh']]");
  EXPECT_EQ(column_of(week_at("Forge")["offers"], "freight"), json({0, 0}));
  const json voyage = json_of({"route", "Forge", "Mine", "--by", "profit", "--max-jumps", "2",
                               "--rules", "cepheus", "--gross"});
  EXPECT_EQ(voyage["profit"], 0);
}

TEST_F(TradingCommands, GoodsGivesMarginsAndTheBestPlaceToSell) {
  const json margins = json_of({"goods", "Forge", "--to", "Mine", "--broker", "1"});
  const json there = json_of({"goods", "Mine", "--broker", "1"});
  ASSERT_EQ(margins.size(), 41U);
  for (const json& good : there) {
    if (good["good"] == margins[0]["good"]) {
      EXPECT_EQ(margins[0]["sell_there"], good["sell"]);
    }
  }
  EXPECT_GT(margins[0]["margin"], margins[40]["margin"]);

  const json outlets = json_of({"goods", "Forge", "--cargo", "Advanced Electronics=10"});
  EXPECT_EQ(column_of(outlets, "name"), json({"Mine", "Garden", "Forge"}));
  EXPECT_EQ(outlets[0]["costs"], json_of({"route", "Forge", "Mine", "--by", "credits"})["credits"]);
  EXPECT_TRUE(refused(run({"goods", "Forge", "--cargo", "Textils=3"}), "Textiles"));
  EXPECT_TRUE(refused(run({"goods", "Forge", "--cargo", "Textiles"}), "GOOD=TONS"));
}

TEST_F(TradingCommands, TheCaptainRanksLoadsThatTheWeekOffersAndTheShipCanTake) {
  const json ventures = json_of({"captain", "Forge", "--date", "187-1107", "--ship", "far-trader",
                                 "--cash", "400000", "--cargo", "Textiles=5"});
  const json week = week_at("Forge");
  ASSERT_EQ(ventures.size(), 2U);
  EXPECT_GE(ventures[0]["profit"], ventures[1]["profit"]);
  for (const json& venture : ventures) {
    const auto figure = [&](const char* key) { return venture.at(key).get<std::int64_t>(); };
    EXPECT_LE(figure("goods_tons") + figure("freight"), 64);
    EXPECT_LE(figure("bought"), 400'000 + figure("sold"));
    EXPECT_EQ(figure("high") + figure("middle"), 7);
    EXPECT_EQ(figure("profit"), figure("cash_on_arrival") + figure("mean_sales") - figure("worth"));
    EXPECT_EQ(json({venture["next_date"], venture["mortgage"]}), json({"201-1107", 108'333}));
    EXPECT_LE(venture["freight"], week["offers"][figure("parsecs") - 1]["freight"]);
  }
  const json penniless =
      json_of({"captain", "Garden", "--date", "187-1107", "--ship", "far-trader"});
  const json rich = json_of(
      {"captain", "Garden", "--date", "187-1107", "--ship", "far-trader", "--cash", "900000"});
  const auto for_forge = [](const json& rows) { return rows[rows[0]["name"] == "Forge" ? 0 : 1]; };
  EXPECT_EQ(for_forge(rich)["carrying_profit"], for_forge(penniless)["profit"]);
  EXPECT_EQ(for_forge(rich)["onward_income"], 136'610);
  EXPECT_TRUE(refused(run({"captain", "Forge", "--ship", "courier", "--cargo", "Textiles=17"}),
                      "does not fit"));
}

TEST_F(TradingCommands, ALedgerHasDatesAndSaysWhetherTheMortgageIsMet) {
  const Words voyage{"route", "Forge",   "Mine",    "--by",   "profit",   "--max-jumps",
                     "2",     "--rules", "cepheus", "--date", "360-1105", "--ship"};
  const json trader = json_of(voyage + Words{"merchant-trader"});
  EXPECT_EQ(column_of(trader["ledger"], "leaves"), json({"360-1105", "009-1106"}));
  EXPECT_EQ(column_of(trader["ledger"], "running"), json({95'224, 95'224}));
  EXPECT_EQ(trader["ledger"][0]["sold"], 179'419);
  EXPECT_EQ(json({trader["mortgage"]["due"], trader["mortgage"]["met"]}), json({145'537, true}));
  EXPECT_THAT(output_of(voyage + Words{"courier"}), HasSubstr("does not meet its mortgage"));
  EXPECT_THAT(output_of(voyage + Words{"courier", "--paid-off"}), HasSubstr("has no mortgage"));
}

TEST_F(TradingCommands, ASavedShipServesEveryQuestionUntilItIsDeleted) {
  const std::string name = "O'Neil's \"Luck\". 2";
  output_of({"ships", "save", name, "--like", "far-trader", "--jump", "6", "--price", "24000000"});
  EXPECT_EQ(json_of({"ships", "--ship", name})[0]["mortgage"], 100'000);
  EXPECT_EQ(json_of({"route", "Mine", "Farside", "--ship", name})["jumps"], 1);
  EXPECT_EQ(json_of({"route", "Mine", "Farside", "--ship", name, "--jump", "5"})["jumps"], 2);
  EXPECT_TRUE(refused(run({"ships", "save", "Liner", "--like", "courier"}), "standard ship"));
  EXPECT_TRUE(refused(run({"ships", "save", name, "--hold", "999"}), "more than its hull"));
  output_of({"ships", "delete", name});
  EXPECT_TRUE(refused(run({"route", "Forge", "Mine", "--ship", name}), "far-trader"));
}

TEST_F(TradingCommands, ACampaignKeepsAnotherBookUnlessItIsFaulty) {
  const json usual = rolled_in(week_at("Forge"));
  folder.write("same.csv", output_of({"book", "--format", "csv"}));
  EXPECT_EQ(rolled_in(week_at("Forge", {"--goods", "same.csv"})), usual);

  const std::string example = (source_dir() / "examples" / "frontier-book.toml").string();
  const json tried = rolled_in(week_at("Forge", {"--config", example}));
  output_of({"book", "load", example});
  folder.write("bad.csv", "Roll,Good,Base price,Tons\n2,Kelp,cheap,1D\n");
  EXPECT_TRUE(refused(run({"book", "load", "bad.csv"}), "bad.csv:2"));
  EXPECT_EQ(rolled_in(week_at("Forge")), tried);
  EXPECT_EQ(tried[0][0]["good"], "Water Ice");
  output_of({"book", "reset"});
  EXPECT_EQ(rolled_in(week_at("Forge")), usual);
}

TEST_F(TradingCommands, AWeekPrintsOnOnePage) {
  output_of({"port", "Forge", "--black-market", "--jump", "12", "--sheet", "week.pdf"});
  EXPECT_THAT(poppler("pdfinfo week.pdf"), ::testing::ContainsRegex("Pages: +1\n"));
  EXPECT_THAT(poppler("pdftotext week.pdf -"),
              AllOf(HasSubstr("Forge"), HasSubstr("Farside"),
                    HasSubstr("Personal Weapons and Armor"), Not(HasSubstr("Rolls"))));
}

}  // namespace
}  // namespace starlane::testing

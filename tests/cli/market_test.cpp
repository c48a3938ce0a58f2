#include <gmock/gmock.h>

#include <string>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::HasSubstr;

/// Worlds down one column. Cargo gains 5,500 a ton from Forge to Garden; Rock has no people.
class MarketCommands : public ProgramTest {
 protected:
  MarketCommands() {
    folder.write("Line.tab",
                 "Hex\tName\tUWP\tRemarks\tPBG\n"
                 "0101\tForge\tA646930-D\tHi In\t101\n"
                 "0102\tGarden\tB56789C-A\tRi\t101\n"
                 "0103\tMine\tE100500-A\tNi Va\t100\n"
                 "0104\tRock\tX100000-0\tBa Va\t000\n"
                 "0109\tFarside\tC100500-A\tNi Va\t100\n");
  }

  Outcome ask(const Words& words) const { return run(words + Words{"--input", "Line.tab"}); }
  json answer(const Words& words) const {
    return json::parse(ask(words + Words{"--format", "json"}).out);
  }

  const Words voyage{"route", "Forge", "Mine", "--jump", "1", "--hold", "100", "--by", "profit"};
};

TEST_F(MarketCommands, MarketPricesCargoBothWaysWithNoMarginWhereNobodyLives) {
  const json rows = answer({"market", "Forge", "--jump", "3", "--hold", "10"});
  ASSERT_EQ(rows.size(), 3U);
  EXPECT_EQ(json({rows[2]["name"], rows[2]["margin"], rows[2]["in_margin"]}),
            json({"Rock", nullptr, nullptr}));
  const json& garden = rows[0];
  EXPECT_EQ(
      json({garden["name"], garden["hex"], garden["cost"], garden["price"], garden["hold_margin"],
            garden["in_cost"], garden["in_price"], garden["in_margin"]}),
      json({"Garden", "0102", 2300, 7800, 55'000, 5000, 4900, -100}));
  EXPECT_EQ(answer({"market", "Forge", "--jump", "1", "--rules", "classic"})[0]["price"], 9100);

  const Outcome table = ask({"market", "Forge", "--jump", "3", "--map", "markets.pdf"});
  EXPECT_THAT(table.out, HasSubstr("costs Cr 2,300 a ton: 3 worlds within 1 jump"));
  EXPECT_THAT(table.err, HasSubstr("no margin at 1 world with population digit 0"));
  EXPECT_THAT(poppler("pdftotext markets.pdf -"),
              AllOf(HasSubstr("Markets from Forge"), HasSubstr("+5.5")));
  EXPECT_THAT(ask({"market", "Rock"}).err, HasSubstr("neither buys nor sells"));
  EXPECT_EQ(answer({"market", "Rock"})[0]["hold_margin"], nullptr);
}

TEST_F(MarketCommands, AVoyageHasALedgerAndStandsBesideTheOtherWays) {
  const Words five = voyage + Words{"--max-jumps", "5"};
  const json best = answer(five);
  EXPECT_EQ(best["jumps"], 4);
  EXPECT_EQ(best["gross_profit"], 1'300'000);
  EXPECT_EQ(best["profit"], 1'300'000 - best["credits"].get<int>());
  EXPECT_EQ(best["ledger"].back()["balance"], best["profit"]);
  EXPECT_EQ(best["quickest"]["jumps"], 2);
  EXPECT_EQ(best["without_backtracking"]["profit"],
            answer(five + Words{"--no-backtrack"})["profit"]);
  EXPECT_EQ(answer(five + Words{"--gross", "--freight", "0"})["profit"], 1'100'000);
  EXPECT_THAT(ask(five + Words{"--map", "voyage.pdf"}).out,
              AllOf(HasSubstr("The quickest way earns Cr 618,500 net in 2 jumps"),
                    HasSubstr("--no-backtrack shows it")));
  EXPECT_THAT(poppler("pdftotext -raw voyage.pdf -"),
              AllOf(HasSubstr("net in 4 jumps"), HasSubstr("4 Mine 4 1")));
  ask(voyage + Words{"--max-jumps", "60", "--map", "voyage.pdf"});
  EXPECT_THAT(poppler("pdftotext voyage.pdf -"), HasSubstr("(those two 30 times)"));
}

TEST_F(MarketCommands, WithoutAVoyageItSaysWhatWouldHelp) {
  const Outcome too_few = ask(voyage + Words{"--max-jumps", "1"});
  EXPECT_EQ(too_few.status, 1);
  EXPECT_THAT(too_few.err, HasSubstr("the least that works is --max-jumps 2"));
  EXPECT_EQ(answer(voyage + Words{"--max-jumps", "1"})["profit"], nullptr);
  const Words by_profit{"--by", "profit", "--max-jumps", "9", "--jump", "1"};
  EXPECT_THAT(ask(Words{"route", "Forge", "Farside"} + by_profit).err, HasSubstr("--jump 5"));
  EXPECT_THAT(ask(Words{"route", "Forge", "Rock", "--tank", "1"} + by_profit).err,
              HasSubstr("--tank 2"));
  EXPECT_THAT(
      ask(Words{"route", "Forge", "Forge", "--via", "Mine", "--no-backtrack"} + by_profit).err,
      HasSubstr("of up to 9 jumps turns straight back somewhere, which --no-backtrack forbids"));
}

TEST_F(MarketCommands, CircuitsComeBestFirstWithTheirStops) {
  const json all = answer({"circuit", "--jump", "1", "--hold", "100", "--gross"});
  ASSERT_EQ(all.size(), 2U);
  EXPECT_EQ(json({all[0]["profit"], all[0]["profit_a_week"], all[0]["jumps"], all[0]["proven"]}),
            json({650'000, 325'000, 2, true}));
  const json stops = answer({"circuit", "Garden", "--jump", "1"})[0]["stops"];
  EXPECT_EQ(json({stops[0]["name"], stops[1]["name"], stops[2]["name"]}),
            json({"Garden", "Forge", "Garden"}));
  EXPECT_THAT(ask({"circuit", "Mine", "--tank", "4", "--show", "2", "--map", "lap.pdf"}).out,
              AllOf(HasSubstr("Circuit 2"), HasSubstr("the first load is shipped in")));
  EXPECT_THAT(poppler("pdftotext lap.pdf -"), HasSubstr("Round trip from Mine"));

  const Outcome none = ask({"circuit", "Farside"});
  EXPECT_EQ(none.status, 1);
  EXPECT_THAT(none.err, HasSubstr("There is no circuit of up to 6 jumps through Farside"));
  EXPECT_THAT(ask({"circuit", "Forge", "--subsector", "Line P"}).err,
              HasSubstr("through Forge (Line 0101) in the chosen area"));
}

TEST_F(MarketCommands, ACircuitWarnsOfTheZoneWhereItStarts) {
  folder.write("Line.tab",
               "Hex\tName\tUWP\tRemarks\tZone\tPBG\n"
               "0101\tForge\tA646930-D\tHi In\tR\t101\n"
               "0102\tGarden\tB56789C-A\tRi\tA\t101\n");
  EXPECT_THAT(ask({"circuit"}).out,
              AllOf(HasSubstr("in a red zone: Forge"), HasSubstr("in an amber zone: Garden")));
}

TEST_F(MarketCommands, RefuseWhatMakesNoSense) {
  EXPECT_TRUE(refused(ask(voyage), "--by profit needs --max-jumps"));
  EXPECT_TRUE(
      refused(ask({"route", "--pairs", "pairs.csv", "--by", "profit"}), "not go with --pairs"));
  EXPECT_TRUE(refused(ask({"market", "Forge", "--map", "markets.doc"}), "must end in .pdf"));
  EXPECT_TRUE(refused(ask({"route", "Forge", "Mine", "--gross"}), "go with --by profit"));
  EXPECT_TRUE(refused(ask({"circuit", "--max-jumps", "1"}), "--max-jumps"));
  EXPECT_TRUE(refused(ask({"circuit", "--show", "5"}), "past the end of the list"));
  EXPECT_TRUE(refused(ask({"circuit", "--effort", "1"}), "market.effort allows (--effort)"));
  EXPECT_TRUE(refused(ask({"market", "Forge", "--rules", "t6"}), "market.rules"));
}

using CircuitsOfARun = StoredRunTest;

TEST_F(CircuitsOfARun, KeepToAnAreaAndSayWhenTheyAreNotProven) {
  trade();
  for (const Sector& sector : galaxy.sectors()) {
    for (const json& circuit : json_of({"circuit", "--sector", sector.name})) {
      for (const json& stop : circuit["stops"]) EXPECT_EQ(stop["sector"], sector.name);
    }
  }
  const Words hasty{"circuit", busiest_port(), "--max-jumps", "30", "--effort", "200000"};
  const Outcome cut = run(hasty + Words{"--format", "json"});
  EXPECT_EQ(cut.status, 0);
  EXPECT_EQ(json::parse(cut.out).back()["proven"], false);
  EXPECT_THAT(cut.err, AllOf(HasSubstr("(--effort)"), HasSubstr("is not proven")));
  EXPECT_THAT(output_of(hasty + Words{"--format", "markdown"}),
              HasSubstr("200,000 steps. Circuit"));
}

}  // namespace
}  // namespace starlane::testing

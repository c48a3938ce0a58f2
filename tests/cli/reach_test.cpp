#include <gmock/gmock.h>

#include <string>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

/// A jump-2 ship has three equal ways from Start to End: by Green, by Amber and by Ruby.
class ShipCommands : public ProgramTest {
 protected:
  ShipCommands() {
    folder.write("Home.tab",
                 "Hex\tName\tUWP\tZone\tPBG\tAllegiance\n"
                 "0705\tStart\tA867899-C\t\t701\tImDd\n"
                 "0905\tRuby\tA867899-C\tR\t701\tImDd\n"
                 "0906\tAmber\tC867799-9\tA\t701\tImDd\n"
                 "0904\tGreen\tE800499-9\t\t700\tZhIN\n"
                 "1105\tEnd\tA867899-C\t\t701\tImDd\n");
    output_of({"trade", "Home.tab"});
  }

  json json_of(const Words& words) const {
    return json::parse(output_of(words + Words{"--format", "json"}));
  }

  std::string text_of(const std::string& pdf) const { return poppler("pdftotext '" + pdf + "' -"); }

  static Words names_in(const json& rows) {
    Words names;
    for (const json& row : rows) names.push_back(row["name"]);
    return names;
  }

  std::string stop_between(const Words& limits) const {
    return json_of(Words{"route", "Start", "End"} + limits)["stops"][1]["name"];
  }
};

TEST_F(ShipCommands, ReachListsWorldsWithTheFiguresOfTheirJourneys) {
  const json near = json_of({"reach", "Start"});
  EXPECT_THAT(names_in(near), ElementsAre("Green", "Ruby", "Amber"));
  EXPECT_EQ(near[0]["fuel"], "none");
  EXPECT_EQ(near[1]["zone"], "R");
  EXPECT_EQ(near[1]["closed"], true);
  for (const json& world : json_of({"reach", "Start", "--jumps", "2", "--input", "Home.tab"})) {
    const json journey = json_of({"route", "Start", world["hex"]});
    for (const char* key : {"jumps", "parsecs", "weeks"}) EXPECT_EQ(world[key], journey[key]);
  }
}

TEST_F(ShipCommands, ReachEndsAtABarredWorldButDoesNotPassIt) {
  EXPECT_THAT(names_in(json_of({"reach", "Start", "--jumps", "5", "--avoid-near", "Ruby", "1"})),
              ElementsAre("Green", "Ruby", "Amber"));
}

TEST_F(ShipCommands, AnEmptyHexIsAnOriginOrAnEnd) {
  EXPECT_THAT(names_in(json_of({"reach", "Home 1205", "--jump", "1"})), ElementsAre("End"));
  EXPECT_EQ(json_of({"route", "Start", "1305"})["jumps"], 3);
  EXPECT_THAT(run({"route", "Start", "1305", "--by", "trade"}).err,
              HasSubstr("Home 1305 is an empty hex"));
  EXPECT_TRUE(refused(run({"reach", "3341"}), "no world at"));
  EXPECT_TRUE(refused(run({"history", "1305"}), "no world at Home 1305"));
}

TEST_F(ShipCommands, AJourneyPrefersCalmStopsAndWarnsOfThoseThatRemain) {
  EXPECT_EQ(stop_between({}), "Green");
  EXPECT_THAT(output_of({"route", "Start", "End"}), Not(HasSubstr("zone")));
  EXPECT_THAT(output_of({"route", "Start", "End", "--avoid", "Green"}),
              HasSubstr("One stop is in an amber zone: Amber (Home 0906)."));
  EXPECT_THAT(output_of({"route", "Start", "End", "--avoid", "Green", "--avoid-amber"}),
              AllOf(HasSubstr("in a red zone: Ruby"), HasSubstr("closed to trade in run 1: Ruby")));
}

TEST_F(ShipCommands, AJourneyAvoidsClosedWorldsOnlyIfAsked) {
  output_of({"trade", "--run", "1", "--close", "Green"});
  EXPECT_THAT(output_of({"route", "Start", "End"}), HasSubstr("closed to trade in run 2: Green"));
  EXPECT_EQ(stop_between({"--avoid-closed"}), "Amber");
  EXPECT_THAT(run({"route", "Start", "End", "--avoid-closed", "--avoid-amber"}).err,
              HasSubstr("--avoid-closed is in the way"));
}

TEST_F(ShipCommands, AJourneyAvoidsAreasAndPolitiesByName) {
  EXPECT_EQ(stop_between({"--never", "Zhodani"}), "Amber");
  EXPECT_EQ(stop_between({"--only", "third imperium"}), "Amber");
  EXPECT_THAT(run({"route", "Start", "End", "--never", "Zhodani"}).err,
              HasSubstr("is taken for Zhodani Consulate"));
  for (const Words& limit : {Words{"--avoid-subsector", "B"},
                             {"--avoid-sector", "Home"},
                             {"--avoid-near", "Ruby", "1"}}) {
    const Outcome outcome = run(Words{"route", "Start", "End"} + limit);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr(limit[0] + " is in the way"));
  }
}

TEST_F(ShipCommands, PairsReportEveryBadRowAndPlanTheRest) {
  folder.write("pairs.csv", "Start,Nowhere\nStart,End\nStart\nEnd,Ruby\n");
  const Outcome outcome = run({"route", "--pairs", "pairs.csv", "--format", "json"});
  EXPECT_TRUE(refused(outcome, "2 rows"));
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("pairs.csv:1: no world"),
                                 HasSubstr("pairs.csv:3: a journey needs two")));
  EXPECT_EQ(json::parse(outcome.out).size(), 2);
}

TEST_F(ShipCommands, ReachAndSubsectorsAreDrawn) {
  output_of({"trade", "--run", "1", "--close", "Green", "--cut", "Start", "Amber"});
  output_of({"reach", "Start", "--map", "near.pdf"});
  output_of({"reach", "Start", "--jumps", "2", "--map", "far.pdf"});
  EXPECT_THAT(text_of("near.pdf"), AllOf(HasSubstr("Amber"), Not(HasSubstr("End"))));
  EXPECT_THAT(text_of("far.pdf"), AllOf(HasSubstr("End"), HasSubstr("Weeks of travel")));
  const json files = json_of({"map", "--subsector", "B"});
  ASSERT_EQ(files.size(), 1);
  EXPECT_THAT(text_of(files[0]["file"]),
              AllOf(HasSubstr("End"), HasSubstr("closed"), HasSubstr("cut link")));
}

TEST_F(ShipCommands, AJourneysMapTakesAlliancesFromTheRun) {
  const Words journey{"route", "Start", "End", "--by", "trade", "--map"};
  const Words one_family{"--set", R"(trade.allies.families.Im=["ImDd", "ZhIN"])", "--set",
                         "trade.allies.families.Zh=[]"};
  output_of(journey + Words{"plain.svg"});
  output_of(journey + Words{"other-settings.svg"} + one_family);
  output_of(Words{"trade", "--run", "1"} + one_family);
  output_of(journey + Words{"other-run.pdf"});
  output_of(journey + Words{"first-run.pdf", "--run", "1"});
  EXPECT_TRUE(read_file(folder / "plain.svg") == read_file(folder / "other-settings.svg"));
  EXPECT_THAT(text_of("first-run.pdf"), HasSubstr("Zhodani"));
  EXPECT_THAT(text_of("other-run.pdf"), Not(HasSubstr("Zhodani")));
}

TEST_F(ShipCommands, AWorldsPageSpellsOutItsProfile) {
  EXPECT_THAT(output_of({"history", "0705"}),
              AllOf(HasSubstr("700 M as written; 470 M"), HasSubstr("about 70 % water"),
                    HasSubstr("impersonal bureaucracy")));
  EXPECT_EQ(json_of({"history", "0705"})["written_population"], 700'000'000);
}

TEST_F(ShipCommands, QueriesKeepToASubsector) {
  EXPECT_THAT(names_in(json_of({"report", "worlds", "--subsector", "A"})), ElementsAre("Start"));
  EXPECT_EQ(json_of({"history", "--subsector", "A"}).size(),
            json_of({"history", "Start"})["routes"]);
  EXPECT_EQ(json_of({"history", "--subsector", "A", "--internal"}), json::array());
}

TEST_F(ShipCommands, WikiOutputLinksWorldsAndHoldsNoCommands) {
  const Words wiki{"--format", "mediawiki"};
  EXPECT_THAT(output_of(Words{"report", "worlds", "--wiki-links"} + wiki),
              HasSubstr("[[Start (world)|Start (Home 0705)]]"));
  EXPECT_THAT(output_of(Words{"report", "worlds"} + wiki), Not(HasSubstr("[[")));
  for (const Words& words : {Words{"trade", "--run", "1", "--close", "End", "--db", "starlane.db"},
                             {"history", "Start", "--limit", "1", "--run", "1"},
                             {"diff", "1", "2", "--limit", "1"},
                             {"route", "Start", "End"}}) {
    EXPECT_THAT(output_of(words + wiki), AllOf(Not(HasSubstr("starlane ")), Not(HasSubstr(" --"))))
        << words[0];
  }
}

}  // namespace

}  // namespace starlane::testing

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "cli/process.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;
using Words = std::vector<std::string>;

/// A column of worlds with a red one in it and a rift of five parsecs at its end.
constexpr std::string_view lane_sector = R"(# Test Lane
# 0,0
# Abbreviation: Lane

Hex  Name    UWP       Remarks Z PBG A    Stellar
---- ------- --------- ------- - --- ---- -------
0101 Alpha   A867977-C Hi      - 100 AbCd G2 V
0103 Bravo   C500677-9         A 100 AbCd G2 V
0105 Crimson B867877-A         R 101 EfGh G2 V
0107 Délta   A867977-C Hi      - 101 AbCd G2 V
0112 =Echo   B867877-A         - 101 AbCd G2 V
)";

class RouteCommand : public ProgramTest {
 protected:
  RouteCommand() { folder.write("lane.sec", lane_sector); }

  static Words from_file(Words words) {
    words.insert(words.begin(), {"route", "--input", "lane.sec"});
    return words;
  }

  nlohmann::json json_of(Words words) const {
    words.insert(words.end(), {"--format", "json"});
    return nlohmann::json::parse(output_of(words));
  }
};

TEST_F(RouteCommand, PrintsAnItineraryAndMakesNoDatabase) {
  const std::string table =
      output_of(from_file({"alpha", "delta", "--set", "search.prepare=transit"}));
  EXPECT_THAT(table, ::testing::ContainsRegex(
                         "2 +Crimson +Test Lane +0105 +B867877-A +R +EfGh +2 +gas giant"));
  EXPECT_THAT(table, HasSubstr("3 jumps, 6 parsecs, 3 weeks, Cr 53,800"));
  EXPECT_FALSE(std::filesystem::exists(folder / "starlane.db"));
}

TEST_F(RouteCommand, GivesScriptsTheirKeys) {
  const auto answer =
      json_of(from_file({"Lane 0101", "test lane 0107", "--jump", "4", "--by", "parsecs"}));
  EXPECT_EQ(answer["jumps"], 2);
  EXPECT_EQ(answer["parsecs"], 6);
  EXPECT_EQ(answer["cost"], 6);
  EXPECT_EQ(answer["optimal"], true);
  EXPECT_EQ(answer["stops"].size(), 3);
  EXPECT_EQ(answer["stops"][2]["name"], "Délta");
  EXPECT_GT(answer["search"]["settled"], 0);
  EXPECT_EQ(json_of(from_file({"Alpha", "Alpha"}))["jumps"], 0);
  EXPECT_THAT(output_of(from_file({"Delta", "=Echo", "--jump", "5", "--format", "csv"})),
              HasSubstr("\n1,'=Echo,Test Lane,0112,"));
}

TEST_F(RouteCommand, CallsAtWaypointsInOrder) {
  EXPECT_EQ(json_of(from_file({"Alpha", "Crimson", "--via", "Delta", "--via", "Bravo"}))["jumps"],
            6);
}

TEST_F(RouteCommand, NamesEachLimitThatIsInTheWay) {
  for (const Words& limit : std::vector<Words>{{"--avoid-red"},
                                               {"--avoid-amber"},
                                               {"--wilderness"},
                                               {"--starport", "b"},
                                               {"--only", "Ab"},
                                               {"--never", "efgh", "--never", "Zz"},
                                               {"--avoid", "Bravo"}}) {
    Words words = from_file({"Alpha", "Delta"});
    words.insert(words.end(), limit.begin(), limit.end());
    const Outcome outcome = run(words);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(limit[0] + " is in the way"));
    EXPECT_THAT(outcome.err, HasSubstr("--jump 4"));
  }
}

TEST_F(RouteCommand, CrossesARiftAsItAdvises) {
  const Outcome outcome = run(from_file({"Alpha", "=Echo", "--format", "json"}));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(nlohmann::json::parse(outcome.out)["jumps"], nullptr);
  EXPECT_THAT(outcome.err, HasSubstr("than Délta (Test Lane 0107), 5 parsecs away"));
  EXPECT_THAT(outcome.err, HasSubstr("--deep-space --tank 5"));

  const auto answer = json_of(from_file(
      {"Delta", "=Echo", "--deep-space", "--tank", "5", "--set", "search.prepare=transit"}));
  EXPECT_EQ(answer["jumps"], 3);
  EXPECT_EQ(answer["stops"][0]["refuel_tons"], 100);
  EXPECT_EQ(answer["stops"][1]["uwp"], nullptr);
  EXPECT_EQ(answer["search"]["prepare"], "none");
  EXPECT_EQ(answer["search"]["fallback"], "the journey depends on fuel");
}

TEST_F(RouteCommand, MarksAnswersThatAreNotProven) {
  EXPECT_THAT(output_of(from_file({"Alpha", "Delta", "--weight", "1.5"})),
              HasSubstr("may not be optimal"));
  const auto answer = json_of(from_file({"Alpha", "Delta", "--budget", "1"}));
  EXPECT_EQ(answer["status"], "partial");
  EXPECT_EQ(answer["jumps"], 1);
}

TEST_F(RouteCommand, DrawsTheJourney) {
  output_of(from_file({"Alpha", "=Echo", "--deep-space", "--tank", "6", "--map", "trip.svg"}));
  EXPECT_THAT(read_file(folder / "trip.svg"), HasSubstr("<svg"));
  EXPECT_TRUE(refused(run(from_file({"Alpha", "Delta", "--map", "trip.doc"})), "trip.doc"));
  EXPECT_TRUE(
      refused(run(from_file({"Alpha", "Delta", "--map", "lane.sec/trip.pdf"})), "lane.sec"));
}

TEST_F(RouteCommand, PutsTheShipTheLimitsAndEachStopOnItsSheet) {
  output_of(from_file({"Alpha", "Delta", "--via", "Bravo", "--jump", "4", "--tank", "6",
                       "--avoid-red", "--avoid", "=Echo", "--map", "trip.pdf"}));
  const std::string sheet = poppler("pdftotext -raw trip.pdf -");
  EXPECT_THAT(sheet, HasSubstr("Jump-4, with a tank of 6 parsecs"));
  EXPECT_THAT(sheet, HasSubstr("No red zones; not at =Echo (Test Lane 0112)."));
  EXPECT_THAT(sheet, HasSubstr("1 Bravo (waypoint) 1 2"));
  EXPECT_THAT(sheet, ::testing::ContainsRegex("0 Alpha 0 [0-9]+ t, water"));
  EXPECT_THAT(sheet, HasSubstr("2 Délta 2 4"));
}

TEST_F(RouteCommand, GivesTheStopsOfALongJourneyAPageOfTheirOwn) {
  Words words{"Alpha", "Alpha", "--map", "trip.pdf"};
  for (int lap = 0; lap < 10; ++lap)
    words.insert(words.end(), {"--via", "Delta", "--via", "Alpha"});
  output_of(from_file(words));
  EXPECT_THAT(poppler("pdftotext -raw -f 2 trip.pdf -"),
              ::testing::AllOf(HasSubstr("57 Délta (waypoint) 57 2"), HasSubstr("60 Alpha 60 2")));
}

TEST_F(RouteCommand, ReadsPairsHoweverTheyWereSaved) {
  const auto planned = [&](std::string_view pairs) {
    folder.write("pairs.txt", pairs);
    const Outcome outcome = run(from_file({"--pairs", "pairs.txt", "--format", "csv"}));
    EXPECT_EQ(outcome.status, 1) << outcome.err;
    return outcome.out;
  };
  const std::string plain = planned("Alpha\tDelta\nBravo\t=Echo\n");
  EXPECT_THAT(plain, HasSubstr("\nAlpha (Test Lane 0101),Délta (Test Lane 0107),found,true,3,6,"));
  EXPECT_THAT(plain, HasSubstr(",no route,"));
  EXPECT_EQ(planned("\xEF\xBB\xBF# Trips\r\n\"Alpha, Lane\", delta,\r\n\r\n,,\r\nLane 0103,=Echo"),
            plain);
  EXPECT_EQ(planned("Our trips\nNote;To;From\nfirst;D\xE9lta;Alpha\n;=Echo;Bravo\n"), plain);

  const Outcome explained = run(from_file({"--pairs", "pairs.txt", "--why", "--format", "json"}));
  EXPECT_THAT(nlohmann::json::parse(explained.out)[1]["advice"].dump(), HasSubstr("--jump 5"));
}

TEST_F(RouteCommand, RefusesBadRequests) {
  folder.write("pairs.txt", "Alpha,Delta\nAlpha,Brvao\n");
  EXPECT_TRUE(refused(run(from_file({"--pairs", "pairs.txt"})),
                      "pairs.txt:2: no world is named \"Brvao\"; did you mean \"Bravo\"?"));
  EXPECT_TRUE(refused(run(from_file({"Alpha", "Delta", "--pairs", "pairs.txt"})), "none of FROM"));
  folder.write("lone.txt", "Alpha,Delta\nBravo\n");
  EXPECT_TRUE(refused(run(from_file({"--pairs", "lone.txt"})), "lone.txt:2: a journey needs two"));
  EXPECT_TRUE(
      refused(run(from_file({"Alpha", "Delta", "--tank", "2", "--set", "ship.fuel_aboard=3"})),
              "more than ship.tank"));
  EXPECT_TRUE(refused(run(from_file({"Alpha"})), "FROM and TO"));
  EXPECT_TRUE(refused(run(from_file({"Alpha", "Delta", "--jump", "13"})), "from 1 to 12"));
  EXPECT_TRUE(refused(run(from_file({"Alpha", "Delta", "--deep-space"})), "--tank"));
  EXPECT_TRUE(refused(run(from_file({"Alpha", "Delta", "--fuel", "coal"})),
                      "refined, unrefined or wilderness"));
  EXPECT_TRUE(refused(run(from_file({"Alpha", "Delta", "--by", "trade"})), "stored run"));
}

TEST_F(RouteCommand, OffersSectorFilesWhereThereIsNoDatabase) {
  EXPECT_TRUE(refused(run({"route", "Alpha", "Delta"}), "starlane.db"));
  EXPECT_TRUE(refused(run({"route", "Alpha", "Delta"}), "--input"));
}

TEST_F(RouteCommand, SaysWhenTheTankHoldsTheDriveBack) {
  EXPECT_THAT(output_of(from_file({"Alpha", "Bravo", "--jump", "4", "--tank", "2"})),
              HasSubstr("The tank holds 2 parsecs, too little for a full jump-4."));
}

TEST_F(RouteCommand, DoesNotAdviseDeepSpaceWhereATankIsEnough) {
  const Outcome outcome = run(from_file({"Alpha", "Crimson", "--tank", "2", "--fuel", "refined"}));
  EXPECT_THAT(outcome.err, HasSubstr("The least tank that works is --tank 4."));
  EXPECT_THAT(outcome.err, ::testing::Not(HasSubstr("--deep-space")));
}

TEST_F(RouteCommand, FollowsTheLanesOfAStoredRun) {
  output_of({"trade", "lane.sec"});
  const auto answer =
      json_of({"route", "Alpha", "Delta", "--by", "trade", "--set", "bounds.landmarks=false"});
  EXPECT_EQ(answer["jumps"], 2);
  EXPECT_EQ(answer["stops"][1]["name"], "Bravo");
  EXPECT_EQ(answer["search"]["bounded"], 1);
  EXPECT_THAT(output_of({"route", "Alpha", "Delta", "--by", "trade"}),
              HasSubstr("These lanes need jump-4, and the ship has jump-2."));

  const Outcome closed = run({"route", "Alpha", "Crimson", "--by", "trade"});
  EXPECT_EQ(closed.status, 1);
  EXPECT_THAT(closed.err, HasSubstr("Crimson (Test Lane 0105) is closed to trade"));
  EXPECT_EQ(json_of({"route", "Alpha", "Delta"})["stops"][2]["name"], "Crimson");
  EXPECT_TRUE(
      refused(run({"route", "Alpha", "Delta", "--by", "trade", "--wilderness"}), "no limits"));
}

TEST_F(RouteCommand, KeepsAPreparationForTheSameGalaxyAndShip) {
  output_of({"trade", "lane.sec"});
  const auto notes_at_jump = [&](const std::string& jump) {
    return run({"route", "Alpha", "Delta", "--jump", jump, "--set", "search.prepare=max-heuristic"})
        .err;
  };
  EXPECT_THAT(notes_at_jump("2"), StartsWith("The preparation is kept"));
  EXPECT_THAT(notes_at_jump("4"), StartsWith("The preparation is kept"));
  EXPECT_EQ(notes_at_jump("2"), "");
}

}  // namespace
}  // namespace starlane::testing

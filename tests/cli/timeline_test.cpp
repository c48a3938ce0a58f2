#include <gmock/gmock.h>

#include <filesystem>
#include <string>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

/// A chain of five worlds, two parsecs apart, so that ships and news take a week to each next one.
class TimelineCommands : public ProgramTest {
 protected:
  TimelineCommands() {
    folder.write("Home.tab",
                 "Hex\tName\tUWP\tPBG\tZone\tAllegiance\n"
                 "0101\tAlder\tA867977-C\t101\t\tNaHu\n0103\tBirch\tA867977-C\t101\t\tNaHu\n"
                 "0105\tCedar\tA867977-C\t101\t\tNaHu\n0107\tDamson\tA867977-C\t101\t\tImDd\n"
                 "0109\tElm\tA867977-C\t101\t\tZhIN\n3030\tFar\tA867977-C\t101\tR\tNaHu\n");
    output_of({"trade", "Home.tab"});
    folder.write("war.toml", R"(title = "War"
[[events]]
date = "010-1106"
title = "Siege"
at = "Damson"
close = ["Damson"]
[[events]]
date = "012-1106"
title = "Mines"
at = "Elm"
secret = true
cut = [["Birch", "Cedar"]]
[[events]]
date = "020-1106"
title = "Embargo"
embargo = [["Im", "Zh"]]
worlds.Cedar.allegiance = "ZhIN"
[[events]]
date = "100-1106"
title = "Peace"
at = "Far"
reopen = ["Damson", "Far"]
)");
  }

  json answer(const Words& words) const {
    return json::parse(output_of(words + Words{"--format", "json"}));
  }

  static Words column(const json& rows, const std::string& key) {
    Words cells;
    for (const json& row : rows)
      cells.push_back(row.at(key).is_string() ? row[key].get<std::string>() : row[key].dump());
    return cells;
  }

  void load() const { output_of({"timeline", "load", "war.toml"}); }
  Words titles() const { return column(answer({"timeline"})["events"], "title"); }
};

TEST_F(TimelineCommands, StoreAFileAndPrintOneThatReadsBack) {
  load();
  const std::string printed = output_of({"timeline", "file"});
  folder.write("again.toml", printed);
  EXPECT_TRUE(refused(run({"timeline", "load", "again.toml"}), "--replace"));
  output_of({"timeline", "load", "again.toml", "--replace"});
  EXPECT_EQ(output_of({"timeline", "file"}), printed);
  EXPECT_EQ(titles(), (Words{"Siege", "Mines", "Embargo", "Peace"}));
}

TEST_F(TimelineCommands, EditAndMoveEventsButKeepNoFaultyTimeline) {
  load();
  output_of({"timeline", "edit", "1", "--date", "020-1106"});
  output_of({"timeline", "edit", "4", "--before", "3", "--title", "Truce"});
  output_of({"timeline", "delete", "2"});
  EXPECT_EQ(titles(), (Words{"Truce", "Embargo", "Siege"}));

  const std::string before = output_of({"timeline", "file"});
  folder.write("gone.toml", "remove = ['Damson']");
  const Outcome outcome = run({"timeline", "add", "--date", "001-1106", "--scenario", "gone.toml"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("020-1106 (Siege)"));
  EXPECT_EQ(output_of({"timeline", "file"}), before);
}

TEST_F(TimelineCommands, NameTheLineOfAWrongDateAndStoreNothing) {
  folder.write("bad.toml", "[[events]]\ntitle = 'Late'\ndate = '400-1106'\n");
  EXPECT_TRUE(refused(run({"timeline", "load", "bad.toml"}), "bad.toml:3: date must be DAY-YEAR"));
  EXPECT_TRUE(refused(run({"trade", "--run", "1", "--timeline", "bad.toml"}), "bad.toml:3: "));
  EXPECT_EQ(titles(), Words{});
  EXPECT_EQ(answer({"runs"}).size(), 1);
}

TEST_F(TimelineCommands, GiveEveryQuestionTheGalaxyOfADateOrAsKnown) {
  load();
  const auto is_closed = [&](const std::string& world, const Words& view) {
    return answer(Words{"history", world} + view).at("closed").get<bool>();
  };
  EXPECT_FALSE(is_closed("Damson", {}));
  EXPECT_TRUE(is_closed("Damson", {"--date", "010-1106"}));
  EXPECT_FALSE(is_closed("Damson", {"--date", "030-1106", "--known-at", "Alder"}));
  output_of({"campaign", "set", "--today", "031-1106", "--party", "Alder"});
  EXPECT_TRUE(is_closed("Damson", {"--known-at", "party"}));
  EXPECT_THAT(run({"history", "Damson"}).err,
              AllOf(HasSubstr("3 events"), HasSubstr("--date today")));
  EXPECT_FALSE(is_closed("Damson", {"--date", "100-1106"}));
  EXPECT_TRUE(is_closed("Far", {"--date", "100-1106"})) << "a red zone stays closed";
  EXPECT_THAT(output_of({"diff", "1@019-1106", "1@020-1106"}), HasSubstr("1 world changed hands"));
  EXPECT_EQ(answer({"runs"}).size(), 1);
}

TEST_F(TimelineCommands, TheGazetteSaysWhatHasBeenHeardAndWhatIsOnItsWay) {
  load();
  const json early = answer({"gazette", "Alder", "--date", "025-1106"});
  EXPECT_EQ(column(early, "title"), (Words{"Embargo", "Siege", "Mines"}));
  EXPECT_EQ(column(early, "heard"), (Words{"020-1106", "031-1106", "null"}));
  EXPECT_EQ(column(early, "state"), (Words{"heard", "on its way", "secret"}));
  EXPECT_EQ(answer({"gazette", "Alder", "--date", "001-1200"}).back()["state"], "out of reach");
}

TEST_F(TimelineCommands, AnItineraryHasDatesAndSaysWhetherTheCrewCouldKnow) {
  load();
  const json journey = answer({"route", "Alder", "Elm", "--jump", "2", "--date", "005-1106"});
  EXPECT_EQ(column(journey["stops"], "date"),
            (Words{"005-1106", "012-1106", "019-1106", "026-1106", "033-1106"}));
  const json& warnings = journey["warnings"];
  EXPECT_EQ(column(warnings, "kind"), (Words{"cut", "closed", "embargo", "embargo"}));
  EXPECT_EQ(column(warnings, "jump"), (Words{"2", "3", "3", "4"}));
  EXPECT_EQ(column(warnings, "heard_on"), (Words{"null", "019-1106", "null", "026-1106"}));
  EXPECT_THAT(warnings[1]["text"].get<std::string>(),
              AllOf(HasSubstr("Siege"), HasSubstr("could know at Cedar")));

  const json late = answer({"route", "Cedar", "Damson", "--jump", "2", "--date", "095-1106"});
  EXPECT_THAT(column(late["warnings"], "kind"), Not(::testing::Contains("closed")));
}

TEST_F(TimelineCommands, VoyagesCircuitsAndSheetsHaveDatesAndWarningsToo) {
  load();
  const Words setting_out{"--jump", "2", "--date", "005-1106"};
  const Words voyage{"route", "Cedar", "Damson", "--by", "profit", "--max-jumps", "1"};
  const json found = answer(voyage + setting_out + Words{"--map", "trip.pdf"});
  EXPECT_EQ(column(found["stops"], "date"), (Words{"005-1106", "012-1106"}));
  EXPECT_EQ(column(found["warnings"], "event"), Words{"Siege"});
  EXPECT_THAT(poppler("pdftotext trip.pdf -"), AllOf(HasSubstr("005-1106"), HasSubstr("Siege")));
  EXPECT_THAT(output_of(Words{"circuit", "Damson"} + setting_out), HasSubstr("Siege"));

  output_of({"map", "--as", "pdf", "--date", "040-1106", "--known-at", "Alder"});
  EXPECT_THAT(poppler("pdftotext maps/Home.pdf -"), HasSubstr("on 040-1106, as known at Alder"));
}

TEST_F(TimelineCommands, AJourneyKeepsOffACutLinkOnlyIfAsked) {
  output_of({"trade", "--run", "1", "--cut", "Alder", "Cedar"});
  const Words route{"route", "Alder", "Cedar", "--jump", "4"};
  EXPECT_EQ(answer(route)["jumps"], 1);
  EXPECT_THAT(output_of(route), HasSubstr("takes a cut link"));
  for (const Words& more : {Words{}, {"--tank", "4"}, {"--by", "credits"}}) {
    const json detour = answer(route + more + Words{"--avoid-cuts"});
    EXPECT_EQ(detour["jumps"], 2);
    EXPECT_EQ(detour["warnings"], json::array());
  }
  EXPECT_EQ(column(answer({"reach", "Alder", "--jump", "4", "--avoid-cuts"}), "name"),
            Words{"Birch"});
}

TEST_F(TimelineCommands, TravelWithTheCampaignsFile) {
  load();
  output_of({"campaign", "set", "--today", "031-1106", "--party", "Alder"});
  const std::string gazette = output_of({"gazette"});
  std::filesystem::rename(folder / "starlane.db", folder / "saved.db");
  for (const char* name : {"war.toml", "Home.tab"}) std::filesystem::remove(folder / name);
  EXPECT_THAT(gazette, HasSubstr("Siege"));
  EXPECT_EQ(output_of({"gazette", "--db", "saved.db"}), gazette);
}

TEST_F(TimelineCommands, CanBeAddedToTheDatabasesOfEarlierVersions) {
  for (const std::string name : {"schema-1.db", "schema-2.db"}) {
    SCOPED_TRACE(name);
    std::filesystem::copy_file(source_dir() / "tests/store/fixtures" / name, folder / name);
    const Words database{"--db", name};
    const json runs = answer(Words{"runs"} + database);
    EXPECT_EQ(answer(Words{"campaign"} + database)["party"], nullptr);
    output_of(Words{"timeline", "load", "--sample", "--run", "1"} + database);
    EXPECT_THAT(output_of(Words{"diff", "1", "1@131-1106"} + database),
                HasSubstr("5 worlds changed hands"));
    EXPECT_EQ(answer(Words{"runs"} + database), runs);
    output_of(Words{"runs", "check"} + database);
  }
}

}  // namespace
}  // namespace starlane::testing

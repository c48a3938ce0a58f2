#include "settings/document.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "settings/defaults.hpp"
#include "starlane/base/error.hpp"
#include "support/files.hpp"

namespace starlane::settings {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string complaint_after(const auto& change) {
  try {
    Document document;
    change(document);
    document.integer("ship.jump", 1, 12);
    document.number("search.weight", 1, 1000);
    document.choice<bool>("search.prepare", {{"none", false}, {"transit", true}});
    document.texts("ship.fuels");
    return "none";
  } catch (const Error& error) {
    return error.what();
  }
}

std::string complaint_about(std::string_view toml) {
  return complaint_after([&](Document& document) { document.merge_text(toml, "my.toml"); });
}

TEST(Document, RefusesKeysThatNestTooDeeply) {
  std::string key = "a";
  for (int level = 0; level < 60'000; ++level) key += ".a";
  EXPECT_THAT(complaint_about("\n" + key + " = 1"), StartsWith("my.toml:2: nested too deeply"));
  for (const std::string& assignment : {key + "=1", "a={" + key + "=1}"}) {
    EXPECT_THAT(complaint_after([&](Document& document) { document.assign(assignment, "--set"); }),
                StartsWith("--set: nested too deeply"));
  }
}

TEST(Document, NamesFileLineAndKeyOfEachFault) {
  EXPECT_EQ(complaint_about("[trade]\nmin_btn = 15"), "none");
  EXPECT_EQ(complaint_about("[trade]\n\nmin_bnt = 15"),
            "my.toml:3: unknown setting trade.min_bnt; did you mean trade.min_btn?");
  EXPECT_EQ(complaint_about("max_jump = 3"),
            "my.toml:1: unknown setting max_jump; did you mean trade.max_jump?");
  EXPECT_EQ(complaint_about("[serach]"), "my.toml:1: unknown table serach; did you mean search?");
  EXPECT_EQ(complaint_about("[ship]\njump = 'two'"),
            R"(my.toml:2: ship.jump must be a whole number, not "two")");
  EXPECT_EQ(complaint_about("[ship]\njump = 13"),
            "my.toml:2: ship.jump must be from 1 to 12, not 13");
  EXPECT_THAT(complaint_about("search.weight = nan"), HasSubstr("search.weight must be from 1 to"));
  EXPECT_THAT(complaint_about("search.prepare = 'transt'"),
              HasSubstr(R"(did you mean "transit"?)"));
  EXPECT_EQ(complaint_about("ship.fuels = [1]"), "my.toml:1: ship.fuels: 1 is not text");
  EXPECT_THAT(complaint_about("ship = 2"), HasSubstr("ship is a table"));
  EXPECT_THAT(complaint_about("ship.jump = 2025-01-01"), StartsWith("my.toml:1: ship.jump"));
  EXPECT_THAT(complaint_about("\n[ship\n"), StartsWith("my.toml:2: not valid TOML"));
}

TEST(Document, NewNamesInAnOpenTableTakeTheShapeOfTheOthers) {
  EXPECT_EQ(
      complaint_about("trade.btn.markets.ore = {supply = ['As'], demand = ['In'], bonus = 1}"),
      "none");
  EXPECT_THAT(complaint_about("trade.btn.markets.ore.suply = []"),
              HasSubstr("did you mean trade.btn.markets.ore.supply?"));
  EXPECT_THAT(complaint_about("ports.berthing.E = true"), HasSubstr("must be a whole number"));
}

TEST(Document, AssignmentsNeedNoQuotesOrBrackets) {
  Document document;
  for (const char* assignment :
       {"search.mode=per-pair", "search.weight = 2", "journey.only_allegiances=Im, 3EoG,12",
        "trade.btn.reach=1,2", "ship.fuels=[refined]",
        "trade.closed.zones=", R"(search.sector_weights."St. Far"=1.5)"}) {
    document.assign(assignment);
  }
  EXPECT_EQ(document.text("search.mode"), "per-pair");
  EXPECT_EQ(document.number("search.weight", 1, 9), 2);
  EXPECT_THAT(document.texts("journey.only_allegiances"), ElementsAre("Im", "3EoG", "12"));
  EXPECT_THAT(document.integers("trade.btn.reach", 0, 9), ElementsAre(1, 2));
  EXPECT_THAT(document.texts("ship.fuels"), ElementsAre("refined"));
  EXPECT_EQ(document.text("trade.closed.zones"), "");
  EXPECT_THAT(document.names_in("search.sector_weights"), Contains("St. Far"));
  EXPECT_EQ(document.number(Document::child("search.sector_weights", "St. Far"), 1, 9), 1.5);
}

TEST(Document, APositionIsAssignedWithoutQuotesOrBrackets) {
  Document document;
  document.assign("input.positions.My Rift=-1,2");
  EXPECT_THAT(document.integers(Document::child("input.positions", "My Rift"), -9, 9),
              ElementsAre(-1, 2));
}

TEST(Document, SaysWhereQuotesAreMissing) {
  EXPECT_THAT(complaint_about("[input.positions]\nMy Rift = [0, 0]"), HasSubstr(R"("My Key")"));
  EXPECT_THAT(complaint_about("[input.positions]\nrift.csv = [0, 0]"), HasSubstr("in quotes"));
  EXPECT_THAT(complaint_about("search.mode = shared"), HasSubstr(R"(write text as "text")"));
}

TEST(Document, RefusesAnAssignmentThatIsNotOne) {
  for (const char* assignment : {"ship.jump", "=2", "ship jump=2"}) {
    EXPECT_THAT(complaint_after([&](Document& document) { document.assign(assignment, "--set"); }),
                StartsWith("--set takes KEY=VALUE"));
  }
  EXPECT_THAT(
      complaint_after([](Document& document) { document.assign("ship.jump=2\nship.tank=4"); }),
      HasSubstr("whole number"));
}

TEST(Document, KnowsWhatTheUserSet) {
  Document document;
  document.assign("ship.jump=2");
  EXPECT_TRUE(document.is_set_below("ship"));
  EXPECT_FALSE(document.is_set_below("trade"));
}

TEST(Document, ReadsAFileSavedOnWindows) {
  std::string utf16 = "\xFF\xFE";
  for (const char letter : std::string_view("[ship]\r\njump = 5\r\n")) utf16 += {letter, '\0'};
  const testing::TempDir folder;
  Document document;
  document.merge_file(folder.write("ship.toml", utf16));
  EXPECT_EQ(document.integer("ship.jump", 1, 12), 5);
}

TEST(Document, WhatItWritesReadsBackTheSame) {
  Document changed;
  for (const char* assignment :
       {"trade.min_btn=15", "trade.allies.unaligned=Xx", "trade.btn.markets.food.bonus=2",
        R"(trade.allies.families."a \" b"=X)", "search.weight=3",
        "search.sector_weights.Core=1.25"}) {
    changed.assign(assignment);
  }
  const std::vector<std::string> tables{"trade", "search"};
  EXPECT_NE(changed.plain_toml(tables), Document().plain_toml(tables));
  for (const std::string& toml : {changed.commented_toml(), changed.plain_toml(tables)}) {
    Document again;
    again.merge_text(toml, "again.toml");
    EXPECT_EQ(again.plain_toml(tables), changed.plain_toml(tables));
    EXPECT_EQ(again.commented_toml(), changed.commented_toml());
  }
}

TEST(Document, FindsEachDefaultInItsOwnTable) {
  const Document document;
  ASSERT_FALSE(defaults().entries.empty());
  for (const auto& [key, entry] : defaults().entries) {
    EXPECT_TRUE(document.value(key) == entry.value) << key;
    EXPECT_EQ(document.origin_of(key), entry.origin);
  }
}

TEST(Document, ReplacesTheOriginsOfChangedAndUnchangedTablesAlike) {
  Document document;
  document.assign("trade.min_btn=15");
  document.replace_origins("the server");
  document.assign("ship.jump=3", "a request");
  for (const char* key : {"trade.min_btn", "trade.max_jump", "ship.tank", "map.dpi"})
    EXPECT_EQ(document.origin_of(key), "the server");
  EXPECT_EQ(document.origin_of("ship.jump"), "a request");
  EXPECT_FALSE(Document().is_set_below("ship"));
}

}  // namespace
}  // namespace starlane::settings

#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::HasSubstr;
using ::testing::Not;

class WorldFigures : public StoredRunTest {
 protected:
  void trade_among_colonies() const {
    folder.write("Home.tab",
                 "Hex\tName\tUWP\tRemarks\tPBG\tAllegiance\t(Ex)\n"
                 "0101\tSeat\tA788899-C\tRi\t703\tIm\t(D7E+5)\n"
                 "0102\tLoyal\tC544366-9\tLo O:0101\t100\tIm\t(A21-2)\n"
                 "0103\tStray\tC544366-9\tlo O:0102\t100\tIm\t\n"
                 "0104\tOrphan\tC544366-9\tLo O:0909\t100\tZh\t\n"
                 "0105\tGaol\tC544366-9\tLo Px\t100\tIm\t\n");
    output_of({"trade", "Home.tab"});
  }

  const Words summed{"resource_units", "shipyard_tons", "naval_budget",
                     "battalions",     "port_budget",   "port_staff"};
};

TEST_F(WorldFigures, AddUpByAreaAndByProfile) {
  trade();
  const json worlds = json_of({"report", "worlds"});
  std::map<std::string, json> tables{{"subsectors", json_of({"report", "subsectors"})},
                                     {"families", json_of({"report", "families"})}};
  for (const json& row : json_of({"report", "profiles"})) tables[row["field"]].push_back(row);
  EXPECT_EQ(tables.erase("trade_code"), 1);
  EXPECT_EQ(tables.size(), 2 + 8);
  for (const auto& [name, rows] : tables) {
    EXPECT_EQ(sum_of(rows, "worlds"), worlds.size()) << name;
    for (const std::string& key : summed + Words{"population", "gwp"}) {
      EXPECT_GT(sum_of(worlds, key), 0) << key;
      EXPECT_DOUBLE_EQ(sum_of(rows, key), sum_of(worlds, key)) << name << ' ' << key;
    }
  }
}

TEST_F(WorldFigures, SortAndTakeThePlaceOfTradeInATable) {
  trade();
  for (const std::string& key : summed + Words{"habitability"}) {
    const auto rows = json_of({"report", "worlds", "--sort", key}).get<std::vector<json>>();
    const auto figure = [&](const json& row) { return row.at(key).get<double>(); };
    EXPECT_TRUE(std::ranges::is_sorted(rows, std::greater{}, figure)) << key;
  }
  EXPECT_THAT(output_of({"report"}), Not(HasSubstr("Battalions")));
  EXPECT_THAT(output_of({"report", "--figures"}), HasSubstr("Battalions"));
  EXPECT_THAT(output_of({"report", "ports", "--sort", "port_staff"}), HasSubstr("Port staff"));
  EXPECT_TRUE(refused(run({"report", "--sort", "habitability"}), "only worlds"));
  EXPECT_TRUE(refused(run({"report", "links", "--sort", "battalions"}), "links can be sorted"));
  EXPECT_TRUE(refused(run({"report", "links", "--figures"}), "--figures is for"));
  EXPECT_TRUE(refused(run({"report", "profiles", "--sort", "tons"}), "profiles have no trade"));
}

TEST_F(WorldFigures, AreOnAWorldsPageAndFollowTheSettings) {
  trade_among_colonies();
  const std::string page = output_of({"history", "Seat"});
  EXPECT_THAT(page, HasSubstr("Resource units  6,370\n"));
  EXPECT_THAT(page, HasSubstr("Shipyards       540,500 tons\n"));
  EXPECT_THAT(output_of({"history", "Loyal"}), HasSubstr("Seat (Home 0101); qualifies"));
  EXPECT_THAT(output_of({"history", "Gaol"}), HasSubstr("absent: they follow from the economic"));
  EXPECT_EQ(json_of({"history", "Loyal"})["resource_units"], 16);
  const Words as_written{"--set", "figures.negative_efficiency=as-written"};
  EXPECT_EQ(json_of(Words{"history", "Loyal"} + as_written)["resource_units"], -40);
  const Outcome sectors = run({"report", "--format", "json"});
  EXPECT_EQ(json::parse(sectors.out)[0]["resource_units"], 6370 + 16);
  EXPECT_THAT(sectors.err, HasSubstr("absent for 3 worlds"));
}

TEST_F(WorldFigures, ComeWithEachOwnerJudged) {
  trade_among_colonies();
  json seen;
  for (const json& row : json_of({"report", "owners"})) {
    seen.push_back({row["name"], row["owner"], row["owner_exists"], row["owner_qualifies"],
                    row["faults"], row["reason"], row["candidate"]});
  }
  EXPECT_EQ(seen, json::parse(R"([
    ["Loyal", "Seat", true, true, [], null, "Seat"],
    ["Stray", "Loyal", true, false, ["ruled_itself", "population"], null, "Seat"],
    ["Orphan", null, false, null, [], null, null],
    ["Gaol", null, null, null, [], "prison", "Seat"]])"));
  EXPECT_THAT(output_of({"report", "owners"}), HasSubstr("unfit: ruled itself, population 3"));
  EXPECT_EQ(json_of({"report", "owners", "--allegiance", "Zh"}).size(), 1);
  EXPECT_EQ(json_of({"report", "owners", "--sort", "name", "--limit", "1"})[0]["name"], "Gaol");

  output_of({"trade", "Home.tab", "--max-jump", "3"});
  EXPECT_EQ(json_of({"report", "owners"})[3]["candidates"], json::array()) << "the run's reach";
}

TEST_F(WorldFigures, AreCountedByTradeCodeInAnyCase) {
  trade_among_colonies();
  json codes;
  for (const json& row : json_of({"report", "profiles"})) {
    if (row["field"] != "trade_code") continue;
    codes.push_back({row["value"], row["meaning"], row["worlds"], row["worlds_percent"]});
  }
  EXPECT_EQ(codes, json::parse(R"([["Lo", "low population", 4, 80], ["Px", "prison", 1, 20],
                                   ["Ri", "rich", 1, 20]])"));
  const json leaders = json_of({"report", "profiles", "--sort", "gwp", "--limit", "1"});
  ASSERT_EQ(leaders.size(), 9);
  EXPECT_EQ(leaders.back()["value"], "Ri");
}

TEST_F(WorldFigures, OfARunFromTheFirstReleaseLackOnlyResourceUnits) {
  std::filesystem::copy_file(source_dir() / "tests/store/fixtures/schema-1.db",
                             folder / "starlane.db");
  const Words only{"--run", "1", "--subsector", "Valence F"};
  const Outcome report = run(Words{"report", "worlds", "--format", "json"} + only);
  const std::string why = "run 1 was stored by an earlier Starlane";
  EXPECT_THAT(report.err, HasSubstr(why));
  EXPECT_THAT(output_of({"history", "Lumine", "--run", "1"}), HasSubstr("absent: " + why));
  EXPECT_EQ(json_of({"report", "--run", "1"})[0]["resource_units"], nullptr);

  // The fixture's run is of the sample, which today has the extensions.
  output_of({"trade", "--min-btn", "18", "--db", "new.db"});
  const json stored = json::parse(report.out);
  const json fresh = json_of(Words{"report", "worlds", "--db", "new.db"} + only);
  ASSERT_EQ(stored.size(), fresh.size());
  EXPECT_GT(sum_of(fresh, "resource_units"), 0);
  EXPECT_GT(sum_of(stored, "port_staff"), 0);
  for (std::size_t row = 0; row < stored.size(); ++row) {
    for (const std::string& key : summed + Words{"habitability"}) {
      EXPECT_EQ(stored[row].at(key), key == "resource_units" ? json() : fresh[row].at(key)) << key;
    }
  }
}

}  // namespace
}  // namespace starlane::testing

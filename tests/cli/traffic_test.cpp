#include <gmock/gmock.h>

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

/// North and South trade by way of Gate, or else of Den, which has a pirate base and no people.
/// Farm has too few passengers for a liner, and no ship reaches Lone.
class TrafficCommands : public ProgramTest {
 protected:
  TrafficCommands() {
    folder.write("Home.tab",
                 "Hex\tName\tUWP\tBases\tRemarks\tZone\tPBG\tAllegiance\n"
                 "0501\tNorth\tA867899-C\tN\tIn Cp\t\t701\tImDd\n"
                 "0504\tGate\tA867699-A\t\tAg\t\t701\tImDd\n"
                 "0604\tDen\tD867099-7\tC\t\tA\t001\tNa\n"
                 "0508\tSouth\tA867899-C\tN\tRi Cp\t\t701\tImDd\n"
                 "0511\tFarm\tD867499-6\t\tNi\t\t701\tImDd\n"
                 "2530\tLone\tA867699-9\t\t\t\t701\tZhIN\n");
    output_of({"trade", "Home.tab", "--min-btn", "8"});
  }

  json json_of(const Words& words) const {
    return json::parse(output_of(words + Words{"--format", "json"}));
  }

  static Words column(const json& rows, const std::string& key) {
    Words values;
    for (const json& row : rows)
      values.push_back(row.at(key).is_string() ? row[key].get<std::string>() : row[key].dump());
    return values;
  }

  static int sum(const json& counts) {
    int all = 0;
    for (const json& count : counts) all += count.get<int>();
    return all;
  }
};

TEST_F(TrafficCommands, APortCountsItsArrivalsAndListsTheFirst) {
  const json port = json_of({"port", "Gate"});
  const json all = json_of({"arrivals", "Gate"});
  ASSERT_GT(all.size(), port["ships"].size());
  EXPECT_EQ(port["arrivals"].size(), 6);
  for (const auto& [ships, count] : port["arrivals"].items())
    EXPECT_EQ(count, std::ranges::count(column(all, "class"), ships)) << ships;
  EXPECT_EQ(port["ships_selected"], all.size());
  EXPECT_EQ(port["ships"], json(all.begin(), all.begin() + 12));
  EXPECT_EQ(json_of({"port", "Gate", "--offset", "13", "--limit", "1"})["ships"][0], all[13]);
  EXPECT_EQ(output_of({"port", "Gate", "--list", "ships", "--format", "csv"}),
            output_of({"arrivals", "Gate", "--format", "csv"}));

  const std::string name = all[0]["name"];
  for (const char* format : {"table", "markdown", "mediawiki"})
    EXPECT_THAT(output_of({"port", "Gate", "--format", format}), HasSubstr(" 1 to 12 of "));
  output_of({"port", "Gate", "--sheet", "week.pdf"});
  EXPECT_THAT(poppler("pdftotext week.pdf -"), AllOf(HasSubstr("Arrivals"), HasSubstr(name)));
}

TEST_F(TrafficCommands, TheShipsChangeWithTheWeekAndTheSeedButNotWithTheDay) {
  const auto on = [&](const char* date, const char* seed) {
    return json_of({"arrivals", "Gate", "--date", date, "--seed", seed});
  };
  const json week = on("002-1105", "1");
  EXPECT_EQ(on("008-1105", "1"), week);
  EXPECT_NE(column(on("009-1105", "1"), "name"), column(week, "name"));
  EXPECT_NE(column(on("002-1105", "2"), "name"), column(week, "name"));
}

TEST_F(TrafficCommands, EachListedShipFollowsItsStoredRoute) {
  std::set<Words> courses;
  for (const json& ship : json_of({"arrivals", "Gate"})) {
    if (ship["works_a_route"] == false) continue;
    Words calls{ship["from"], ship["bound"], ship["last_stop"], "Gate"};
    if (ship["ends_here"] == false) calls.push_back(ship["next_stop"]);
    courses.insert(calls);
  }
  ASSERT_GE(courses.size(), 3);
  for (const Words& calls : courses) {
    const Words path =
        Words{calls[0]} + column(json_of({"history", calls[0], calls[1], "--legs"}), "to");
    EXPECT_THAT(std::search(path.begin(), path.end(), calls.begin() + 2, calls.end()),
                Not(path.end()))
        << ::testing::PrintToString(calls);
  }
}

TEST_F(TrafficCommands, AFilterLeavesEachShipAsItIs) {
  json wanted = json::array();
  for (const json& ship : json_of({"arrivals", "Gate"})) {
    if (ship["next_stop"] == "South" && ship["class"] == "liners") wanted.push_back(ship);
  }
  ASSERT_FALSE(wanted.empty());
  const Words filter{"--class", "liners", "--bound-for", "South"};
  EXPECT_EQ(json_of(Words{"arrivals", "Gate"} + filter), wanted);
  EXPECT_EQ(json_of(Words{"port", "Gate", "--limit", "0"} + filter)["ships_selected"],
            wanted.size());
  EXPECT_THAT(output_of({"arrivals", "Gate", "--bound-for", "Lone"}),
              HasSubstr("There are no ships that go on to Lone"));
  EXPECT_TRUE(refused(run({"arrivals", "Gate", "--class", "tramp"}), "tramps"));
}

TEST_F(TrafficCommands, SectorFilesAloneHaveNoShipsAndSaySo) {
  const Words from_files{"port", "Gate", "--input", "Home.tab"};
  EXPECT_TRUE(json_of(from_files)["arrivals"].is_null());
  EXPECT_THAT(output_of(from_files), HasSubstr("need a stored run"));
  EXPECT_TRUE(refused(run(from_files + Words{"--class", "liners"}), "stored run"));
}

TEST_F(TrafficCommands, ABlockadeEmptiesOnePortAndFillsAnother) {
  const json lone = json_of({"arrivals", "Lone", "--date", "100-1105"});
  EXPECT_EQ(sum(json_of({"port", "Den"})["arrivals"]), 0);
  output_of({"trade", "--run", "1", "--close", "Gate"});
  EXPECT_EQ(sum(json_of({"port", "Gate"})["arrivals"]), 0);
  EXPECT_GT(sum(json_of({"port", "Den"})["arrivals"]), 0);
  EXPECT_THAT(lone, Not(IsEmpty()));
  EXPECT_EQ(json_of({"arrivals", "Lone", "--date", "100-1105"}), lone);
  const Words changed = column(json_of({"diff", "1", "2", "--only", "traffic"}), "name");
  EXPECT_THAT(changed, AllOf(Contains("Gate"), Contains("Den"), Not(Contains("Lone"))));
}

TEST_F(TrafficCommands, ShipsAndPassageFollowTheTimeline) {
  folder.write("war.toml", "[[events]]\ndate = '100-1105'\nat = 'Gate'\nclose = ['Gate']\n");
  output_of({"timeline", "load", "war.toml"});
  EXPECT_THAT(json_of({"arrivals", "Gate", "--date", "050-1105"}), Not(IsEmpty()));
  EXPECT_THAT(json_of({"arrivals", "Gate", "--date", "100-1105"}), IsEmpty());
  EXPECT_THAT(json_of({"arrivals", "Gate", "--date", "100-1105", "--known-at", "North"}),
              Not(IsEmpty()));
  const auto passage = [&](const char* date) {
    return json_of({"passage", "North", "South", "--date", date});
  };
  EXPECT_THAT(column(passage("098-1105")["warnings"], "kind"), ElementsAre("closed"));
  EXPECT_THAT(column(passage("200-1105")["stops"], "name"), ElementsAre("North", "Den", "South"));
}

TEST_F(TrafficCommands, CouriersArriveOnceTheRunHasNetworks) {
  output_of({"comms", "--set", "comms.min_worlds=2"});
  const json port =
      json_of({"port", "Gate", "--class", "couriers", "--set", "traffic.courier_sailings=520"});
  ASSERT_GT(port["arrivals"]["couriers"], 0);
  EXPECT_EQ(port["ships_selected"], port["arrivals"]["couriers"]);
  EXPECT_EQ(port["ships"][0]["cargo"], "mail");
}

TEST_F(TrafficCommands, NamesComeFromTheRefereesListsAndStayText) {
  folder.write("names.toml",
               "[traffic.names]\ntramps = ['={saint} of {port}']\n"
               "[traffic.words]\nsaint = ['Brígid']\n");
  const Words tramps{"arrivals", "Gate", "--class", "tramps", "--config", "names.toml"};
  const json ship = json_of(tramps)[0];
  EXPECT_EQ(ship["name"], "=Brígid of " + ship["from"].get<std::string>());
  EXPECT_THAT(output_of(tramps + Words{"--format", "csv"}), Not(HasSubstr(",=Brígid")));
}

TEST_F(TrafficCommands, APassageAddsTheMeanWaitsToItsJumpsAndPricesEach) {
  const json passage = json_of({"passage", "North", "Farm"});
  const json& stops = passage["stops"];
  ASSERT_THAT(column(stops, "name"), ElementsAre("North", "Gate", "South", "Farm"));
  double waits = 0;
  for (std::size_t at = 0; at + 1 < stops.size(); ++at) {
    const json port = json_of({"traffic", stops[at]["name"].get<std::string>()});
    for (const json& link : port["sailings"]) {
      if (link["name"] == stops[at + 1]["name"]) waits += link["wait_days"].get<double>();
    }
  }
  EXPECT_GT(waits, 1);
  EXPECT_NEAR(passage["days"], 21 + waits, 0.02);
  EXPECT_EQ(passage["high"], 30'000);
  EXPECT_EQ(passage["middle"], 24'000);
  EXPECT_EQ(passage["low"], 3'000);
  EXPECT_EQ(passage["risk"],
            json_of({"route", "North", "Farm", "--jump", "4", "--via", "Gate"})["risk"]);
  output_of({"passage", "North", "Farm", "--map", "way.pdf"});
  EXPECT_THAT(poppler("pdftotext way.pdf -"), AllOf(HasSubstr("Mean wait"), HasSubstr("30,000")));
}

TEST_F(TrafficCommands, WithoutAPassageItSaysWhatWouldHelp) {
  const auto advice = [&](const Words& words) {
    const Outcome outcome = run(Words{"passage", "North"} + words);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, "");
    return outcome.err;
  };
  EXPECT_THAT(advice({"Farm", "--liners"}),
              AllOf(HasSubstr("nearest port with liners is South"), HasSubstr("without --liners")));
  EXPECT_THAT(advice({"South", "--avoid", "Gate"}), HasSubstr("The limits are in the way"));
  EXPECT_THAT(advice({"Farm", "--avoid", "Gate", "--liners"}), HasSubstr("without both"));
  EXPECT_THAT(advice({"Lone"}), HasSubstr("No ship sails regularly from Lone"));
}

TEST_F(TrafficCommands, AJourneyKeepsBelowTheDangerThatItIsAllowed) {
  output_of({"trade", "--run", "1", "--close", "Gate"});
  const json den = json_of({"traffic", "Den"});
  ASSERT_EQ(den["danger"], 5);
  const Words journey{"route", "North", "South", "--jump", "4", "--avoid", "Gate"};
  EXPECT_EQ(json_of(journey)["risk"], 0.15);
  const Words voyage = journey + Words{"--by", "profit", "--max-jumps", "2"};
  EXPECT_THAT(output_of(voyage), HasSubstr("The risk of meeting pirates is 15.0 %"));
  EXPECT_EQ(json_of({"circuit", "North", "--jump", "4", "--avoid", "Gate", "--max-jumps",
                     "2"})[0]["risk"],
            0.15);
  const Outcome barred = run(journey + Words{"--max-danger", "4"});
  EXPECT_EQ(barred.status, 1);
  EXPECT_THAT(barred.err, HasSubstr("--max-danger is in the way"));
  EXPECT_EQ(json_of({"hunt", "North", "--jump", "4"})[0]["name"], "Den");
}

TEST_F(TrafficCommands, AnEncounterFollowsTheWorldsOwnTable) {
  output_of({"trade", "--run", "1", "--close", "Gate"});
  const auto rolling = [&](const char* world, int roll) {
    return json_of({"encounter", world, "--roll", std::to_string(roll)});
  };
  EXPECT_THAT(rolling("Den", 15)["text"].get<std::string>(),
              AllOf(HasSubstr("A pirate"), HasSubstr("from the base here")));
  EXPECT_THAT(json_of({"arrivals", "Den"}), Contains(rolling("Den", 16)["ship"]));
  EXPECT_EQ(rolling("Den", 100)["result"], "nothing");
  EXPECT_EQ(rolling("North", 1)["result"], "patrol");
  EXPECT_EQ(rolling("Gate", 1)["ship_percent"], 0);

  const json first = json_of({"encounter", "Den"});
  EXPECT_EQ(json_of({"encounter", "Den"}), first);
  const std::set<int> rolls{first["roll"].get<int>(),
                            json_of({"encounter", "Den", "--leaving"})["roll"].get<int>(),
                            json_of({"encounter", "Den", "--number", "2"})["roll"].get<int>()};
  EXPECT_EQ(rolls.size(), 3);
}

}  // namespace
}  // namespace starlane::testing

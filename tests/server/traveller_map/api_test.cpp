#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "server/served.hpp"
#include "text/whole_number.hpp"

namespace starlane::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

/// One sector, with most of its worlds in its first column.
class TravellerMap : public ServedTest {
 protected:
  TravellerMap() {
    const std::string header =
        "Hex\tName\tUWP\tRemarks\tBases\tZone\tPBG\tAllegiance\tStars\t{Ix}\t(Ex)\tW\t[Cx]\n";
    folder.write(
        "own/Far Reach.tab",
        header +
            "0101\tNew Rome\tA788899-C\tRi Cp\tNS\t\t703\tImDd\tF7 V M3 V\t{ 4 }\t(D7E+5)\t8"
            "\t[9C6D]\n"
            "0102\tDust\tB200400-9\tVa\tK\tR\t100\tImDd\tM1 V\t{ -1 }\t(503-2)\t3\n"
            "0103\tRomea\tC565500-8\tAg\tK\tA\t101\tZhIN\tG2 V\t{ 0 }\t\t\n"
            "0104\tTwin\tC565500-8\t\t\t\t101\tXXXX\tG2 V\t{ 1 }\t\t\n"
            "0105\tÉden\tC565500-8\t\t\t\t101\tImDd\tG2 V\t{ 1 }\t\t\n"
            "0107\tWreck\tX000000-0\t{Anomaly}\t\t\t000\t--\t\t\t\t\n"
            "0109\tBeyond\tC565500-8\t\t\t\t101\tImDd\tG2 V\t{ 1 }\t\t\n"
            "3240\tTwin\tC565500-8\t\t\t\t101\tImDd\tG2 V\t{ 2 }\t\t\n");
    folder.write(
        "own/Far Reach.xml",
        R"(<Sector Abbreviation="Fare" Tags="Home"><Name>Far Reach</Name><Name>Old Marches</Name>
                    <X>-4</X><Y>-1</Y><Subsectors><Subsector Index="A">Roman Gap</Subsector>
                    <Subsector Index="K">Deep</Subsector></Subsectors><Allegiances>
                    <Allegiance Code="ImDd">Third Imperium, Domain of Deneb</Allegiance>
                    </Allegiances></Sector>)");
    output_of({"trade", "own"});
    serve({"ship.jump=6", "journey.avoid_amber=true"});
  }

  static Words names_in(const json& worlds) {
    Words names;
    for (const json& world : worlds) names.push_back(world.at("Name"));
    return names;
  }
  Words stops(const std::string& query) const { return names_in(value_of("/api/route?" + query)); }

  Words found(const std::string& query, const std::string& more = "") const {
    Words names;
    const json results = value_of("/api/search?q=" + percent_encoded(query) + more)["Results"];
    for (const json& item : results["Items"]) names.push_back(item.front()["Name"]);
    EXPECT_EQ(results["Count"], names.size());
    return names;
  }
};

TEST_F(TravellerMap, RoutesKeepToTheirLimits) {
  EXPECT_THAT(stops("start=new+rome&end=eden"), ElementsAre("New Rome", "Romea", "Éden"));
  EXPECT_THAT(stops("start=New+Rome&end=Eden&im=1"),
              ElementsAre("New Rome", "Dust", "Twin", "Éden"));
  EXPECT_THAT(stops("START=FarReach+0101&End=fare+0101&jump=0"), ElementsAre("New Rome"));
  EXPECT_THAT(stops("start=Eden&end=Beyond&aok=1&jump=two"),
              ElementsAre("Éden", "Wreck", "Beyond"));
  EXPECT_THAT(stops("start=Eden&end=Beyond&jump=99"), ElementsAre("Éden", "Beyond"));
  for (const char* barred :
       {"start=Eden&end=Beyond", "start=New+Rome&end=Romea&jump=1&nored=1",
        "start=New+Rome&end=Romea&jump=1&wild=-1", "start=Dust&end=Eden&jump=0"})
    EXPECT_TRUE(is_refusal(get(std::string("/api/route?") + barred), 404, "no route")) << barred;
}

TEST_F(TravellerMap, RoutesNameTheirEndsAndStops) {
  EXPECT_EQ(value_of("/API/Route?start=Twin&end=Twin")[0]["Hex"], "3240");
  EXPECT_EQ(value_of("/api/route?start=Twin&end=Twin&x=-128&y=-79")[0]["Hex"], "0104");
  EXPECT_EQ(value_of("/api/route?start=Old+Marches+0101&end=Dust")[0], json::parse(R"({
      "Sector": "Far Reach", "SectorX": -4, "SectorY": -1, "Subsector": "Roman Gap",
      "Name": "New Rome", "Hex": "0101", "HexX": 1, "HexY": 1, "UWP": "A788899-C", "PBG": "703",
      "Zone": "", "AllegianceName": "Third Imperium, Domain of Deneb"})"));
  EXPECT_EQ(get("/api/route?start=Dust").status, 400);
  EXPECT_EQ(get("/api/route?start=Dust&end=Fare+3341").status, 400);
  for (const char* unknown : {"Fare+0202", "Nowhere+0101", "Rome"}) {
    const Heard heard = get(std::string("/api/route?start=Dust&end=") + unknown);
    EXPECT_EQ(heard.status, 404) << unknown;
    EXPECT_EQ(heard.headers.get("Content-Type"), server::text_type);
  }
}

TEST_F(TravellerMap, JumpWorldsHaveAllTheirKeys) {
  EXPECT_EQ(value_of("/data/fare/0101"), json::parse(R"json({"Worlds": [{
      "Name": "New Rome", "Hex": "0101", "UWP": "A788899-C", "PBG": "703", "Zone": "", "Bases": "NS",
      "Allegiance": "ImDd", "Stellar": "F7 V M3 V", "SS": "A", "Ix": "{ 4 }", "Ex": "(D7E+5)",
      "Cx": "[9C6D]",
      "Worlds": 8, "ResourceUnits": 6370, "Subsector": 0, "Quadrant": 0, "WorldX": -128,
      "WorldY": -79, "Remarks": "Ri Cp", "LegacyBaseCode": "A", "Sector": "Far Reach",
      "SectorAbbreviation": "Fare", "SubsectorName": "Roman Gap",
      "AllegianceName": "Third Imperium, Domain of Deneb"}]})json"));
  EXPECT_EQ(value_of("/data/fare/0102")["Worlds"][0]["ResourceUnits"], -30);
  EXPECT_EQ(value_of("/data/fare/3240")["Worlds"][0]["Quadrant"], 5);
  for (const char* around :
       {"/data/Fare/0106/jump/2", "/api/jumpworlds?sector=Fare&hex=0106&jump=2",
        "/api/jumpworlds?sx=-4&sy=-1&hx=1&hy=6&jump=2", "/api/jumpworlds?x=-128&y=-74&jump=2"})
    EXPECT_THAT(names_in(value_of(around)["Worlds"]), ElementsAre("Twin", "Éden", "Wreck"))
        << around;
  EXPECT_EQ(value_of("/api/jumpworlds?sector=Fare&hex=0101")["Worlds"].size(), 6);
  EXPECT_EQ(get("/api/jumpworlds?sector=Nowhere&hex=0101").status, 404);
}

TEST_F(TravellerMap, CoordinatesComeFromEachForm) {
  const json middle{{"sx", -4}, {"sy", -1}, {"hx", 20}, {"hy", 25}, {"x", -109}, {"y", -55}};
  for (const char* form : {"sector=fare&hex=2025", "sector=fare&subsector=k", "x=-109&y=-55",
                           "sector=fare&subsector=DEEP", "sx=-4&sy=-1&hx=20&hy=25"})
    EXPECT_EQ(value_of(std::string("/api/coordinates?") + form), middle) << form;
  EXPECT_EQ(get("/api/coordinates").status, 400);
  EXPECT_EQ(get("/api/coordinates?sector=fare&subsector=Shallow").status, 404);
}

TEST_F(TravellerMap, SearchFindsTheMostImportantFirst) {
  EXPECT_THAT(found("rom"), ElementsAre("New Rome", "Romea", "Roman Gap"));
  EXPECT_THAT(found("*r*"), ElementsAre("New Rome", "Romea", "Far Reach", "Roman Gap", "Wreck"));
  EXPECT_THAT(found("rome new"), ElementsAre("New Rome"));
  EXPECT_THAT(found("ome"), IsEmpty());
  EXPECT_THAT(found("r?me*a"), ElementsAre("Romea"));
  EXPECT_THAT(found("\"new rome\""), ElementsAre("New Rome"));
  EXPECT_THAT(found("\"rome\""), IsEmpty());
  EXPECT_THAT(found("old"), ElementsAre("Far Reach"));
  EXPECT_THAT(found("uwp:[*"), IsEmpty());
  EXPECT_THAT(found("uwp:?2*9"), ElementsAre("Dust"));
  EXPECT_THAT(found("zone:A alleg:Zh* pbg:101 in:reach"), ElementsAre("Romea"));
  EXPECT_THAT(found("remark:cp stellar:\"M? V\""), ElementsAre("New Rome"));
  EXPECT_THAT(found("remark:c"), IsEmpty());
  EXPECT_THAT(found("far 0102"), ElementsAre("Dust"));
  EXPECT_EQ(value_of("/api/search?q=dust")["Results"]["Items"][0], json::parse(R"({"World": {
      "Name": "Dust", "SectorX": -4, "SectorY": -1, "SectorTags": "Home", "HexX": 1, "HexY": 2,
      "Sector": "Far Reach", "Uwp": "B200400-9"}})"));
  trade();
  EXPECT_EQ(found("*").size(), 160);
}

TEST_F(TravellerMap, SearchHoldsEachTermAgainstItsField) {
  const std::vector<std::pair<std::string, Words>> searches{{"exact:romea", {"Romea"}},
                                                            {"exact:rome", {}},
                                                            {"EXACT:\"new r*\"", {"New Rome"}},
                                                            {"\"new rome", {"New Rome"}},
                                                            {"like:tost", {}},
                                                            {"like:dost", {"Dust"}},
                                                            {"like:7", {}},
                                                            {"ro*e", {}},
                                                            {"ro%a", {"Romea"}},
                                                            {"_den", {"Éden"}},
                                                            {"[c-e][^e]*", {"Éden", "Dust"}},
                                                            {"[DM]ust", {"Dust"}},
                                                            {"[DM]us", {}},
                                                            {"ix:4", {"New Rome"}},
                                                            {"ix:+4", {"New Rome"}},
                                                            {"ix:-?", {"Dust"}},
                                                            {"ix:[2-4]", {"New Rome", "Twin"}},
                                                            {"ex:D7E+5", {"New Rome"}},
                                                            {"ex:*", {"New Rome", "Dust"}},
                                                            {"ex:D7E", {}},
                                                            {"cx:9c_d", {"New Rome"}},
                                                            {"A788899-C", {"New Rome"}},
                                                            {"[AB]??????-?", {"New Rome", "Dust"}},
                                                            {"uwp:[AB]%", {"New Rome", "Dust"}},
                                                            {"C565500-8 rom", {"Romea"}},
                                                            {"fare", {"Far Reach"}},
                                                            {"uwp:", {}},
                                                            {"", {}}};
  for (const auto& [query, names] : searches) EXPECT_EQ(found(query), names) << query;
}

TEST_F(TravellerMap, SearchKeepsTheKindsThatAreAskedFor) {
  EXPECT_THAT(found("r world"), ElementsAre("New Rome", "Romea"));
  EXPECT_THAT(found("r Subsector"), ElementsAre("Roman Gap"));
  EXPECT_THAT(found("r sector"), ElementsAre("Far Reach"));
  EXPECT_THAT(found("r \"sector\""), IsEmpty());
  EXPECT_THAT(found("r", "&types=worlds"), ElementsAre("New Rome", "Romea"));
  EXPECT_THAT(found("r", "&Types=subsectors%7Csectors"), ElementsAre("Far Reach", "Roman Gap"));
  EXPECT_THAT(found("r", "&types=labels"), IsEmpty());
  EXPECT_EQ(found("r", "&types=default"), found("r"));
  EXPECT_THAT(std::string(get("/api/search?q=r&types=moons").headers.get("X-Notes")),
              ::testing::HasSubstr("moons"));
}

TEST_F(TravellerMap, DecimalsAreRounded) {
  const auto around = [&](const std::string& jump) {
    return names_in(value_of("/api/jumpworlds?x=-128.0&y=-78.6&jump=" + jump)["Worlds"]).size();
  };
  for (const char* one : {"1.0", "0.6", "+1", "%2B1.", "1.4+", ".1e1"})
    EXPECT_EQ(around(one), 2) << one;
  for (const char* two : {"1.5", "2.5"}) EXPECT_EQ(around(two), 3) << two;
  for (const char* six : {"", "1,0", "1+0", "1.0.0", "nan", "0x1", "1e"})
    EXPECT_EQ(around(six), 6) << six;
  EXPECT_EQ(around("99999999999999999999"), 7);
  EXPECT_EQ(around("-3.0"), 1);
  EXPECT_EQ(value_of("/api/coordinates?sx=-4.0&sy=-1.0&hx=20.0&hy=25.0")["x"], -109);
  EXPECT_EQ(value_of("/api/coordinates?sector=fare&hex=2025.0")["y"], -55);
  EXPECT_THAT(stops("start=Eden&end=Beyond&aok=1.0&jump=2.0"),
              ElementsAre("Éden", "Wreck", "Beyond"));
  EXPECT_TRUE(is_refusal(get("/api/jumpworlds?x=1e30&y=0"), 400, "`x` must be from"));
}

using TravellerMapOnRealSectors = ServedTest;

TEST_F(TravellerMapOnRealSectors, RepliesEqualItsOwn) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto data = shared_dir() / "data";
  output_of({"trade", data / "api/Legend.sec", data / "downloads/Spinward Marches.sec", "--min-btn",
             "20"});
  serve();
  for (const auto& [target, file] :
       {std::pair{"coordinates?sector=spin", "coordinates_spin"},
        {"coordinates?sector=spin&hex=1910", "coordinates_spin_1910"},
        {"coordinates?sector=spin&subsector=c", "coordinates_spin_c"},
        {"coordinates?sector=spin&subsector=regina", "coordinates_spin_regina"},
        {"jumpworlds?sector=legend&hex=0602&jump=1", "jumpworlds_legend_0602"}}) {
    EXPECT_EQ(value_of(std::string("/api/") + target),
              json::parse(read_file(data / "api" / (std::string(file) + ".json"))));
  }
}

TEST_F(TravellerMapOnRealSectors, RoutesTakeTheFewestJumps) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto data = shared_dir() / "data";
  output_of(
      {"trade", data / "downloads", "--sectors", data / "sets/imperium.txt", "--min-btn", "24"});
  serve();
  std::istringstream lines(read_file(shared_dir() / "expected/journeys-imperium.tsv"));
  int journeys = 0;
  std::string line;
  for (std::getline(lines, line); std::getline(lines, line); ++journeys) {
    Words cells;
    std::istringstream row(line);
    for (std::string cell; std::getline(row, cell, '\t');) cells.push_back(cell);
    const Heard heard =
        get("/api/route?start=" + percent_encoded(cells[0]) + "&end=" + percent_encoded(cells[1]) +
            "&jump=" + cells[2] + (cells[3] == "avoid-red" ? "&nored=1" : "") +
            (cells[3] == "wilderness" ? "&wild=1" : ""));
    if (const auto jumps = text::whole_number(cells.size() > 4 ? cells[4] : "")) {
      EXPECT_EQ(heard.value().size(), *jumps + 1) << line;
    } else {
      EXPECT_TRUE(is_refusal(heard, 404, "no route")) << line;
    }
  }
  EXPECT_EQ(journeys, 120);
}

}  // namespace
}  // namespace starlane::testing

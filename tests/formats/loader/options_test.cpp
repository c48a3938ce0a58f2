#include <gmock/gmock.h>

#include "formats/fixtures.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;
using ::testing::ThrowsMessage;

const std::string lone_world = "Hex,UWP\n0101,C758887-A\n";

class Positions : public FolderTest {};

TEST_F(Positions, OneSectorWithNoneStandsAtTheOrigin) {
  folder.write("Home Brew.csv", lone_world);
  EXPECT_THAT(sectors(), ElementsAre("Home Brew 0,0"));
  EXPECT_THAT(findings(), IsEmpty());
  folder.write("West.sec", tiny_download("West", "-1,0"));
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("warning: Home Brew has no position")));
}

TEST_F(Positions, SeveralWithNoneNeedThemFromTheUser) {
  folder.write("a.csv", lone_world);
  folder.write("b.csv", lone_world);
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("\"a\" = [X, Y] under [input.positions]"),
                                      StartsWith("b.csv: error: ")));
  options.positions = {{"A", {3, 4}}, {"b", {-1, 0}}};
  EXPECT_THAT(sectors(), ElementsAre("b -1,0", "a 3,4"));
  EXPECT_EQ(loaded().galaxy.worlds().back().hex, to_hex({3, 4}, {1, 1}));
}

TEST_F(Positions, TheUsersOutrankMetadataWhichOutranksComments) {
  folder.write("West.sec", "# 2024-01-01T00:00:00\n" + tiny_download("West", "1,1"));
  folder.write("West.xml", "<Sector><X>1</X><Y>1</Y></Sector>");
  EXPECT_THAT(sectors(), ElementsAre("West 1,1"));
  EXPECT_THAT(findings(),
              ElementsAre(AllOf(StartsWith("West.sec:3: warning"), HasSubstr("coreward"))));
  options.positions = {{"West", {7, 7}}, {"Wesst", {0, 0}}};
  EXPECT_THAT(sectors(), ElementsAre("West 7,7"));
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("did you mean \"West\"?")));
}

TEST_F(Positions, SectorsMayShareANameButNotAPlace) {
  folder.write("a.sec", tiny_download("Unnamed", "1,0"));
  folder.write("b.sec", tiny_download("Unnamed", "2,0"));
  folder.write("c.sec", tiny_download("", "3,0"));
  EXPECT_THAT(sectors(), ElementsAre("Unnamed 1,0", "Unnamed 2,0", "c 3,0"));
  folder.write("d.sec", tiny_download("Twin", "2,0"));
  EXPECT_THAT(
      findings(),
      ElementsAre(StartsWith("d.sec:2: error: Twin lies at 2,0, and so does Unnamed in b.sec")));
}

TEST_F(Positions, HaveALimit) {
  folder.write("a.sec", tiny_download("Far", "2000000000,0"));
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("beyond the limit of 10000")));
}

class Selection : public FolderTest {
 protected:
  Selection() {
    folder.write("w.sec", tiny_download("Ré's West", "1,0"));
    folder.write("w.xml",
                 "<Sector Abbreviation='Rewe'><Name>Ré's West</Name><Name>Dusk</Name></Sector>");
    folder.write("e.sec", tiny_download("East", "2,0") + "0102 damaged\n");
    folder.write("e.xml", "<Sector/>");
  }
};

TEST_F(Selection, GoesByAnyNameAndIgnoresTheFaultsOfOthers) {
  for (const char* name : {"w", "W.SEC", "re’s west", "REWE", "Dusk", "Res_West"}) {
    options.sectors = {name};
    EXPECT_THAT(sectors(), ElementsAre("Ré's West 1,0")) << name;
  }
}

TEST_F(Selection, StillFindsTheFaultsOfWantedSectors) {
  options.sectors = {"East"};
  EXPECT_THAT(findings(), ElementsAre(StartsWith("e.sec:7: error: cannot read the UWP")));
}

TEST_F(Selection, RefusesAnUnknownName) {
  options.sectors = {"w", "Eastt"};
  EXPECT_THAT([&] { loaded(); }, ThrowsMessage<Error>(HasSubstr("did you mean \"East\"?")));
}

TEST_F(Selection, ListsMayComeFromAnyEditor) {
  const auto list =
      folder.write("list", "\xEF\xBB\xBF# Mine\r\n West \r\n\r\n\"A, B\",,\r\nEast # new");
  EXPECT_THAT(read_sector_list(list), ElementsAre("West", "A, B", "East"));
  EXPECT_THAT([&] { read_sector_list(folder.write("none", "# Nothing\n")); },
              ThrowsMessage<Error>(HasSubstr("lists no sectors")));
}

class Settings : public FolderTest {};

TEST_F(Settings, BadLinesStopTheLoadUnlessTheyAreSkipped) {
  folder.write("a.csv", lone_world + "0102,C75\n9999,C758887-A\n");
  EXPECT_THAT([&] { loaded(); },
              ThrowsMessage<Error>(
                  AllOf(HasSubstr("a.csv:3: cannot read the UWP"), HasSubstr("1 of 2 errors"))));
  options.skip_bad_lines = true;
  EXPECT_EQ(loaded().skipped_lines, 2);
  EXPECT_EQ(loaded().galaxy.worlds().size(), 1);
}

TEST_F(Settings, MissingTradeCodesAreWarnedOfOrDerived) {
  folder.write("a.csv", "Hex,UWP,Remarks\n0101,A867654-C,Ni Cp\n");
  EXPECT_THAT(findings(),
              ElementsAre(AllOf(StartsWith("a.csv:2: warning"), HasSubstr("add Ag Ri,"))));
  EXPECT_EQ(loaded().galaxy.worlds().at(0).remarks, "Ni Cp");
  options.derive_trade_codes = true;
  EXPECT_THAT(findings(), IsEmpty());
  EXPECT_EQ(loaded().galaxy.worlds().at(0).remarks, "Ag Ri Ni Cp");
}

TEST_F(Settings, AGuessedCodePageIsWarnedOf) {
  folder.write("a.sec", tiny_download("A", "0,0", "\xCC\xE8\xF0"));
  EXPECT_THAT(findings(), ElementsAre(StartsWith("a.sec:6: warning: the text is not UTF-8")));
  options.code_page = "windows-1251";
  EXPECT_THAT(findings(), IsEmpty());
  EXPECT_EQ(loaded().galaxy.worlds().at(0).name, "Мир");
}

TEST_F(Settings, AllegiancesKeepTheirCaseIfAnyHasOne) {
  options.allegiance_codes = {"Va", "Na"};
  folder.write("a.csv", "Hex,UWP,A\n0101,C758887-A,VA\n0102,C758887-A,na\n0103,C758887-A,Va\n");
  const Galaxy galaxy = loaded().galaxy;
  EXPECT_EQ(galaxy.worlds().at(0).allegiance, "VA");
  EXPECT_EQ(galaxy.worlds().at(1).allegiance, "na");
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("allegiance na is not the same as Na")));
}

TEST_F(Settings, AllegiancesAreRespeltWhereTheirDeclarationsLostTheirCaseToo) {
  options.allegiance_codes = {"Va", "Na"};
  folder.write("a.csv",
               "# ALLEG: NA: \"UNALIGNED\"\n# Alleg: VA: \"Vale Alliance\"\n"
               "HEX,UWP,A\n0101,C758887-A,NA\n0102,C758887-A,VA\n");
  const Galaxy galaxy = loaded().galaxy;
  EXPECT_EQ(galaxy.worlds().at(0).allegiance, "Na");
  EXPECT_EQ(galaxy.worlds().at(1).allegiance, "VA");
}

TEST_F(Settings, AnAllegianceInWordsIsWarnedOfOnce) {
  folder.write("a.csv", "Hex,UWP,A\n0101,C758887-A,Independent\n0102,C758887-A,Independent\n");
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("\"Independent\" is no code")));
}

TEST_F(Settings, NamedAnomaliesBecomeStations) {
  folder.write(
      "Rift.csv",
      "Hex,Name,UWP,Remarks\n0101,Buoy,???????-?,{Anomaly}\n0102,Buoy,???????-?,{Anomaly}\n"
      "0103,Haven,???????-?,{Anomaly} {Fuel}\n0104,Haven,C758887-A,\n");
  EXPECT_EQ(loaded().galaxy.worlds().size(), 1);

  options.deep_space_stations = {"haven", "Rift 0102"};
  const Galaxy galaxy = loaded().galaxy;
  const auto is_station = ::testing::Field(&World::deep_space_station, true);
  EXPECT_THAT(galaxy.worlds(), ElementsAre(is_station, is_station, Not(is_station)));

  options.deep_space_stations = {"Buoy", "Havn"};
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("\"Buoy\" names 2 places"),
                                      HasSubstr("did you mean \"Haven\"?")));
}

}  // namespace
}  // namespace starlane::formats

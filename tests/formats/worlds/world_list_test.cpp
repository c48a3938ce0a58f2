#include "formats/worlds/world_list.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "formats/fixtures.hpp"
#include "formats/limits.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

/// The worlds that are read, then the diagnostics.
std::vector<std::string> outcome(const std::string& text) {
  const WorldList list = read_world_list(text);
  Listing listing = list.listings.front();
  listing.diagnostics.insert(listing.diagnostics.end(), list.diagnostics.begin(),
                             list.diagnostics.end());
  std::vector<std::string> lines(listing.worlds.size());
  std::ranges::transform(listing.worlds, lines.begin(), spelt_out);
  for (const LineDiagnostic& diagnostic : listing.diagnostics) {
    lines.push_back(to_string(Diagnostic{diagnostic.severity, "", 0, diagnostic.message}) + " @" +
                    std::to_string(diagnostic.line));
  }
  return lines;
}

void expect_error_in_last_line(const std::string& text, const std::string& cause) {
  const auto lines = outcome(text);
  const std::string place = " @" + std::to_string(std::ranges::count(text, '\n') + 1);
  ASSERT_FALSE(lines.empty()) << text;
  EXPECT_THAT(lines.back(),
              AllOf(StartsWith("error: "), HasSubstr(cause), ::testing::EndsWith(place)))
      << text;
}

const std::string ruled_header =
    "Hex  Name     UWP       Remarks  {Ix}  N B  Z PBG A    Stellar\n"
    "---- -------- --------- -------- ----- - -- - --- ---- -------\n";
const std::string comma_header = "Hex,Name,UWP,Bases,Remarks,Zone,PBG,Allegiance\n";
const std::string legacy_line = "Tessaly       0101 A867654-C  A Ag Ni Ri           503 Im\n";

TEST(WorldList, NamesTheLineAndFieldOfABadRow) {
  expect_error_in_last_line(comma_header + "01O1,A,C758887-A", "the hex \"01O1\"");
  expect_error_in_last_line(comma_header + "3341,A,C758887-A", "lies outside the sector");
  expect_error_in_last_line(comma_header + ",A,C758887-A", "the hex is missing");
  expect_error_in_last_line(comma_header + "0101,A,C75887-A", "the UWP \"C75887-A\"");
  expect_error_in_last_line(comma_header + "0101,A,", "the UWP is missing");
  expect_error_in_last_line("Hex\tUWP\tRemarks\tZ\tPBG\n0101\tC758887-A\t\tR\t7x", "the PBG");
  expect_error_in_last_line(comma_header + "0101,A,C758887-A,Orbital", "the bases \"Orbital\"");
  expect_error_in_last_line(comma_header + "0101,A,C758887-A,Ag Ni", "the bases \"Ag Ni\"");
  expect_error_in_last_line(comma_header + "0101,A,C758887-A,,,Purple", "the zone \"Purple\"");
  expect_error_in_last_line(comma_header + "0101,A,C758887-A,,,,#REF!", "the PBG \"#REF!\"");
  expect_error_in_last_line(comma_header + "0101,A,C758887-A,,,,402,#NAME?", "the allegiance");
  expect_error_in_last_line(comma_header + "0101,A,C758887-A,,Ag, Ni,,402,Im", "has 9 cells");
}

TEST(WorldList, NamesTheLineAndFieldUnderColumns) {
  expect_error_in_last_line(ruled_header + "0101 Osier    C75887-A           { 1 } - -  - 402",
                            "the UWP");
  expect_error_in_last_line(ruled_header + "01x1 Osier    C758887-A          { 1 } - -  - 402",
                            "the hex");
  expect_error_in_last_line(ruled_header + "0101 Osier    C758887-A          { 1 } - -  - 4.2",
                            "the PBG");
  expect_error_in_last_line(ruled_header + "0101 Osier    C75", "the UWP");
}

TEST(WorldList, NamesTheLineAndFieldInALegacyFile) {
  expect_error_in_last_line(legacy_line + "Osier         0307 C75887-A   S      402 Zh", "the UWP");
  expect_error_in_last_line(legacy_line + "Osier         0307            S      402 Zh", "the UWP");
  expect_error_in_last_line(legacy_line + "Osier         0307 C7", "the UWP");
  expect_error_in_last_line(legacy_line + "Osier         O3O7 C758887-A  S      402 Zh", "the hex");
  expect_error_in_last_line(legacy_line + "Osier              C758887-A  S      402 Zh", "the hex");
  expect_error_in_last_line(legacy_line + "Osier         0307 C758887-A  S      42 Zh", "the PBG");
}

TEST(WorldList, SaysWhatCouldBeTwoThings) {
  const auto doubt = HasSubstr("is read as zone but could be bases; name the columns");
  EXPECT_THAT(outcome("Osier 0307 A758887-A A 402 Zh"), ElementsAre(HasSubstr("|A|402|"), doubt));
  EXPECT_THAT(outcome(ruled_header + "0101 Osier C758887-A { 1 } R 402 Im"), Contains(doubt));
  expect_error_in_last_line("Hex,UWP,Zone,Travel Zone", "two columns mean \"Travel Zone\"");
}

TEST(WorldList, FindsFieldsInAnyOrderInALoneLine) {
  for (const char* line :
       {"Osier 0307 C758887-A  S R Ag Ni  402 Zh", "Osier 0307 C758887-A  S Ag Ni  Zh 402 R",
        "Zh,402,R,0307,Osier,C758887-A,Ag Ni,S"}) {
    EXPECT_THAT(outcome(line), ElementsAre("0307|Osier|C758887-A|S|Ag Ni|R|402|Zh|")) << line;
  }
}

TEST(WorldList, TellsAWideGapForTheRemarks) {
  EXPECT_THAT(outcome("Osier 0307 A758887-A  A             402 Zh"),
              ElementsAre("0307|Osier|A758887-A|NS||G|402|Zh|"));
  EXPECT_THAT(outcome("Osier 0307 A758887-A             A  402 Zh"),
              ElementsAre("0307|Osier|A758887-A|||A|402|Zh|"));
}

TEST(WorldList, FindsAColumnThatTheHeaderDoesNotName) {
  EXPECT_THAT(
      outcome("Hex,Name,Digits\n0101,Osier,C758887-A"),
      ElementsAre(StartsWith("0101|Osier|C758887-A|"), HasSubstr("line 1 has no UWP column")));
}

TEST(WorldList, FindsBasesAndZonesUnderTheRemarksOfTheFirstBooks) {
  EXPECT_THAT(
      outcome("Name   Hex  UWP       Remarks\n"
              "Osier  0307 C758887-A N Ag Ni   R G\n"
              "Quill  0308 C758887-A S Ag      A\n"),
      ElementsAre("0307|Osier|C758887-A|N|Ag Ni|R|??1|--|", "0308|Quill|C758887-A|S|Ag|A|???|--|",
                  "note: the column \"Remarks\" is read as bases+remarks+zone+gasgiant @1"));
}

TEST(WorldList, KeepsARareZoneOfALongListAndALineThatOverflows) {
  std::string text;
  for (int row = 101; row < 140; ++row) {
    for (const int column : {0, 100, 200})
      text += "Osier   0" + std::to_string(row + column) + " C758887-A S Ag Ni      402 Zh\n";
  }
  text +=
      "Quill   0401 C758887-A   Ag      R  402 Zh\n"
      "!!Ruut  0402 C758887-A N Ag Ni Ri Cp A  402 Zh\n";
  const auto lines = outcome(text);
  ASSERT_EQ(lines.size(), 119);
  EXPECT_EQ(lines[117], "0401|Quill|C758887-A||Ag|R|402|Zh|");
  EXPECT_EQ(lines[118], "0402|!!Ruut|C758887-A|N|Ag Ni Ri Cp|A|402|Zh|");
}

TEST(WorldList, KeepsARarePbgInALineThatIsOutOfLine) {
  const std::string misaligned =
      "Osier 0102 C758887-A    Ag                         A 670 Zh G4 V\n";
  EXPECT_THAT(outcome(legacy_line + misaligned),
              ElementsAre(StartsWith("0101|"), "0102|Osier|C758887-A||Ag|A|670|Zh|G4 V"));
}

TEST(WorldList, WarnsOfWhatItReadsWithDoubt) {
  EXPECT_THAT(
      outcome(ruled_header + "0101 Osier    C758887-A Cp (Long Remark) { 1 } - NS A 402 Im"),
      ElementsAre("0101|Osier|C758887-A|NS|Cp (Long Remark)|A|402|Im|",
                  StartsWith("warning: the fields do not line up")));
  EXPECT_THAT(outcome(ruled_header + "0101 Osier    C758887-A          { 1 } - A  Q 402"),
              ElementsAre("0101|Osier|C758887-A|A||Q|402|--|", StartsWith("warning: base A"),
                          StartsWith("warning: zone Q")));
  EXPECT_THAT(outcome("Hex,UWP,Remarks,Zone\n0101,C758887-A,Cp R"),
              ElementsAre(HasSubstr("|G|"), StartsWith("warning: the R among the remarks")));
  EXPECT_THAT(outcome(comma_header + "The Rim,,,"),
              ElementsAre(StartsWith("warning: \"The Rim\" is not a world")));
  EXPECT_THAT(outcome("Name,Hex,UWP\n#1 Haven,0101,C758887-A"),
              ElementsAre(StartsWith("warning: this world is left out as a comment")));
  EXPECT_THAT(outcome("Hex,UWP,Travel Rating"),
              ElementsAre("note: the column \"Travel Rating\" is not used @1"));
  EXPECT_THAT(outcome("Hex,UWP,,PBG\n0101,C758887-A,R,402"),
              ElementsAre(HasSubstr("|G|"), StartsWith("warning: \"R\" has no heading")));
  EXPECT_THAT(outcome("Hex,UWP,Remarks\n0101,C758887-A,old mine in ruins"),
              ElementsAre(HasSubstr(" In "), StartsWith("warning: the word \"in\"")));
}

TEST(WorldList, RefusesLinesThatWereWrapped) {
  expect_error_in_last_line("Osier 0307 C758887-A  S Ag Ni\n402 Zh F9 II", "end of the line above");
  expect_error_in_last_line(
      ruled_header + "0101 Osier    C758887-A          { 1 }\n- - R 402 Im G2 V",
      "end of the line above");
}

TEST(WorldList, WarnsOfAFileThatIsCutShort) {
  const std::string text = comma_header + "0101,A,C758887-A,,,R,402,Im\n0102,B,C758887-A,";
  EXPECT_THAT(outcome(text).back(), StartsWith("warning: the file seems to be cut short"));
  EXPECT_THAT(outcome(text + '\n'), ::testing::SizeIs(2));
}

TEST(WorldList, AYearAndACountInProseAreNoWorld) {
  EXPECT_THAT(outcome(legacy_line + "Drawn 1994 AD. 439 worlds."), ::testing::SizeIs(1));
}

TEST(WorldList, AResearchStationIsNoBase) {
  EXPECT_THAT(outcome("Osier 0307 C758887-A    Ag RsD      402 Zh"),
              ElementsAre("0307|Osier|C758887-A||Ag RsD|G|402|Zh|"));
}

TEST(WorldList, AnAllegianceAndAStarAreNoUwp) {
  EXPECT_THAT(outcome("Hex  Name                      UWP        Remarks PBG A    Stellar\n"
                      "0101 Osier C758887-A Ag Cp 402 NaHu G3 IV"),
              ElementsAre("0101|Osier|C758887-A||Ag Cp|G|402|NaHu|G3 IV"));
}

TEST(WorldList, LetsTheLaterLineOfAHexStand) {
  EXPECT_THAT(outcome(comma_header + "0101,Old,C758887-A\n0101,New,C758887-A"),
              ElementsAre(StartsWith("0101|New|"),
                          AllOf(StartsWith("warning: duplicate hex 0101"), HasSubstr("line 2"))));
}

TEST(WorldList, RefusesSubsectorsThatAreEachNumberedFrom0101) {
  std::string text = comma_header;
  for (const char* name : {",West,C758887-A\n", ",East,C758887-A\n"}) {
    for (int hex = 101; hex <= 110; ++hex) text += std::to_string(hex) + name;
  }
  EXPECT_THAT(outcome(text).back(), StartsWith("error: several subsectors"));
}

TEST(WorldList, PlacesHexesThatCountWithinASubsector) {
  const auto placed = ElementsAre(StartsWith("0102|West|"), StartsWith("1012|East|"),
                                  StartsWith("note: hexes are taken"));
  for (const std::string heading :
       {"Subsector F", "# Subsector F: Tarn", "== Tarn subsector (F) ==", "SUB-SECTOR 6",
        "Sub sector F", "Subsector-F", "Subsector F, as we found it", "Tarn Subsector"}) {
    const std::string start = "# Subsector F: Tarn\nSubsector A\n";
    EXPECT_THAT(
        outcome(fmt::format("{}West 0102 C758887-A\n{}\nEast 0202 C758887-A", start, heading)),
        placed)
        << heading;
    EXPECT_THAT(outcome(fmt::format("{}Hex;Name;UWP\n0102;West;C758887-A\n{}\n0202;East;C758887-A",
                                    start, heading)),
                placed)
        << heading;
  }
  for (const std::string cell : {"F", "6", "Tarn", "F (Far Side)"}) {
    EXPECT_THAT(
        outcome("# Subsector F: Tarn\nHex,Subsector,Name,UWP\n0102,A,West,C758887-A\n0202," + cell +
                ",East,C758887-A"),
        placed)
        << cell;
  }
  EXPECT_THAT(outcome("A,0101,West,C758887-A\nA,0102,Mid,C758887-A\nB,0101,East,C758887-A\nE,0101,"
                      "Rim,C758887-A\n"),
              ElementsAre(StartsWith("0101|"), StartsWith("0102|"), StartsWith("0901|"),
                          StartsWith("0111|"), StartsWith("note: ")));
}

TEST(WorldList, FollowsABareLetterOnlyIfHexesWouldBeShared) {
  const std::string start = "A. Vesk\nWest 0102 C758887-A\nTarn (F)\n";
  EXPECT_THAT(outcome(start + "East 0102 C758887-A"),
              ElementsAre(StartsWith("0102|West"), StartsWith("0912|East"), StartsWith("note: ")));
  EXPECT_THAT(outcome(start + "East 0202 C758887-A"),
              ElementsAre(StartsWith("0102|West"), StartsWith("0202|East")));
}

TEST(WorldList, LeavesHexesThatCountAcrossTheSector) {
  EXPECT_THAT(outcome("Subsector B\nWest 0102 C758887-A\nEast 0902 C758887-A"),
              ElementsAre(StartsWith("0102|"), StartsWith("0902|")));
  for (const std::string above :
       {"# Subsector A: Vesk\n# Subsector B: Tarn\n", "# Orrery\n# 0,0\n# Subsector P: Rim\n",
        "We then left subsector B\n"}) {
    EXPECT_THAT(outcome(above + "West 0102 C758887-A"), ElementsAre(StartsWith("0102|"))) << above;
  }
  EXPECT_THAT(outcome("Hex,UWP,Subsector\n0101,C758887-A,Vesk\n0102,C758887-A,Tarn").back(),
              StartsWith("warning: several subsectors"));
}

TEST(WorldList, FollowsARuleOnlyWhereItAgreesWithTheHeadings) {
  for (const std::string rule :
       {"- ---- ----- --------- --", "- -----------------------", "------- ----------------"}) {
    EXPECT_THAT(outcome("Hex  Name  UWP       GG\n" + rule +
                        "\n0101 Osier C758887-A Y\n0102 Quill C758887-A N\n"),
                ElementsAre("0101|Osier|C758887-A|||G|??1|--|", "0102|Quill|C758887-A|||G|??0|--|"))
        << rule;
  }
  EXPECT_THAT(outcome("Z Hex  UWP\n- ---- ---------\nR 0101 C758887-A"),
              ElementsAre("0101||C758887-A|||R|???|--|"));
}

TEST(WorldList, CountsTheWorldsWhoseDroppedTextCouldBeAZone) {
  const std::string rows =
      "\n0101,C758887-A,Open\n0102,C758887-A,R\n0103,C758887-A,an amber zone since the war\n";
  for (const std::string header : {"Hex,UWP,Rating", "Hex,UWP,,", "Hex,UWP,Notes"}) {
    EXPECT_THAT(outcome(header + rows),
                Contains(HasSubstr("\"R\" could be a zone, and such text is dropped for 2 worlds")))
        << header;
  }
  EXPECT_THAT(outcome("Hex,UWP,Starport\n0101,A758887-A,A").back(), StartsWith("note: the column"));
}

TEST(WorldList, NamesBothReadingsOfAnRThatMayMeanRich) {
  EXPECT_THAT(
      outcome("Hex,UWP,Codes\n0101,C667743-A,Ag R\n0102,C8679A4-D,Hi\n"),
      Contains("warning: the last letter of \"Ag R\" is read as a trade code but could be a "
               "zone; name the columns in a header row or in input.columns @2"));
  EXPECT_THAT(outcome("Hex,UWP,Codes\n0101,C667743-A,Ag R\n0102,C888855-9,Ri\n").front(),
              "0101||C667743-A||Ag|R|???|--|");
}

TEST(WorldList, SeeksNoColumnsInProse) {
  std::string prose;
  for (int i = 0; i < 6; ++i) prose += " settled in haste by miners who came as he said";
  EXPECT_THAT(outcome("Osier 0307 C758887-A S Ag 402 Zh G2 V M1 V" + prose +
                      "\nHollowmere 0508 X758850-3 R 100 Zh K1 V" + prose),
              ElementsAre("0307|Osier|C758887-A|S|Ag|G|402|Zh|G2 V M1 V",
                          "0508|Hollowmere|X758850-3|||R|100|Zh|K1 V", HasSubstr("fits no field")));
}

TEST(WorldList, TakesNoZoneFromTheStartOfASentence) {
  const std::string rest = " lies under the ice and is known only from the reports of scouts.\n";
  EXPECT_THAT(
      outcome("Osier 0307 C758887-A Ag 402 Zh A strange ruin" + rest +
              "Hollowmere 0508 X758850-3 100 Zh A Vargr colony" + rest +
              "Rim 0509 X758850-3 A 100 Na It is said that one" + rest),
      ElementsAre("0307|Osier|C758887-A||Ag|G|402|Zh|", "0508|Hollowmere|X758850-3|||G|100|Zh|",
                  "0509|Rim|X758850-3|||A|100|Na|", HasSubstr("fits no field")));
}

TEST(WorldList, ReadsOnlyCodesFromAColumnOfNotes) {
  EXPECT_THAT(outcome("Hex,UWP,Notes\n0101,C758887-A,In Revolt\n0102,C758887-A,Old Mine\n"),
              ElementsAre("0101||C758887-A|||G|???|--|", "0102||C758887-A|||G|???|--|",
                          "note: the column \"Notes\" is not used @1"));
  EXPECT_THAT(outcome("Hex,UWP,Notes\n0101,C667743-A,Ag Ri. As he left it\n0102,C667743-A,Ag Ri\n"),
              ElementsAre("0101||C667743-A||Ag Ri|G|???|--|", "0102||C667743-A||Ag Ri|G|???|--|",
                          StartsWith("note: sentences beside the trade codes")));
}

TEST(WorldList, PartsAUwpFromTheLettersThatTouchIt) {
  EXPECT_THAT(
      outcome("0307 Osier     B758887-AN 402\n"
              "0308 HollowmereC758850-3S 100\n"
              "0309 Quill     E758850-3  100\n"),
      ElementsAre("0307|Osier|B758887-A|N||G|402|--|", "0308|Hollowmere|C758850-3|S||G|100|--|",
                  "0309|Quill|E758850-3|||G|100|--|"));
}

TEST(WorldList, ReadsAZoneAndAGasGiantThatTouch) {
  EXPECT_THAT(
      outcome("Osier 0307 C758887-A Cp    G\n"
              "Quill 0308 C758887-A Cp   AG\n"
              "Rim   0309 C758887-A Cp   R\n"
              "Tarn  0310 C758887-A Cp    G\n"
              "Vesk  0311 C758887-A Cp    G\n"),
      ::testing::AllOf(::testing::SizeIs(5), Contains("0308|Quill|C758887-A||Cp|A|??1|--|")));
}

TEST(WorldList, JoinsDigitsThatASpreadsheetSavedWithPoints) {
  EXPECT_THAT(outcome("Osier,0307,C758887-A,4.0,0.0,2.0\nQuill,0308,C758887-A,7E+00,1E+00,3E+00\n"),
              ElementsAre("0307|Osier|C758887-A|||G|402|--|", "0308|Quill|C758887-A|||G|713|--|"));
  EXPECT_THAT(outcome("Hex,SP,S,A,H,P,G,L,TL\n0307,C,7.0,5.0,8.0,8.0,8.0,7.0,10.0\n"),
              ElementsAre("0307||C758887-A|||G|???|--|"));
}

TEST(WorldList, FindsNoStarInAnAllegianceThatEndsInADigit) {
  EXPECT_THAT(outcome("Osier 0307 C758887-A 402 AsT4 K3 V"),
              ElementsAre("0307|Osier|C758887-A|||G|402|AsT4|K3 V"));
}

TEST(WorldList, AStrayQuoteDoesNotJoinTwoWorlds) {
  EXPECT_THAT(outcome(comma_header + "0101,\"Big,C758887-A\n0102,Rock\",C758887-A"),
              ElementsAre(StartsWith("0101|\"Big|"), StartsWith("0102|Rock\"|")));
}

TEST(WorldList, CountsTheLinesWithinAQuotedCell) {
  expect_error_in_last_line(comma_header + "0101,\"Two\nLines\",C758887-A\n0102,A,?", "the UWP");
}

TEST(WorldList, TakesGasGiantsFromAColumnOfTheirOwn) {
  const std::string start = "Hex,UWP,Gas Giant\n0101,C758887-A,";
  const auto giants = [&](const char* cell) {
    return read_world_list(start + cell).listings.front().worlds.at(0).pbg.back();
  };
  EXPECT_EQ(giants("3"), '3');
  EXPECT_EQ(giants("Yes"), '1');
  EXPECT_EQ(giants("no"), '0');
  expect_error_in_last_line(start + "perhaps", "the gas giant");
}

TEST(WorldList, FindsALegacyNameAtTheEndOfItsLine) {
  const std::string codes = " A867654-C  A Ag Ni Ri    503 Im ";
  const auto usual = outcome("New Ibis III  0101" + codes + "G2 Ib M0 III BD");
  EXPECT_EQ(outcome("0101" + codes + "G2 Ib M0 III BD  New Ibis III"), usual);
  EXPECT_EQ(outcome("0101" + codes + "New Ibis III  G2 Ib M0 III BD"), usual);
  EXPECT_EQ(outcome("0101" + codes + "IBIS"), outcome("IBIS  0101" + codes));
  EXPECT_EQ(outcome("0101" + codes + "G2 V  Ибис"), outcome("Ибис  0101" + codes + "G2 V"));
}

TEST(WorldList, TakesNoNoteForANameWhereOtherLinesStartWithTheirs) {
  EXPECT_THAT(outcome(legacy_line +
                      "              0102 C758887-A    Ri                 402 Im G2 V Rumoured"),
              ElementsAre(StartsWith("0101|Tessaly|"), "0102||C758887-A||Ri|G|402|Im|G2 V",
                          HasSubstr("\"Rumoured\" fits no field")));
}

TEST(WorldList, JoinsTradeCodesAndRemarks) {
  EXPECT_THAT(outcome("Hex,UWP,Remarks,Trade Codes\n0101,C758887-A,Cp,ag;NI"),
              ElementsAre(HasSubstr("|Ag Ni Cp|")));
}

TEST(WorldList, ReadsTheCommentsOfADownload) {
  const Description description =
      read_world_list(
          "# Generated by a tool\n\n# Orrery\n# -4,1\n# Name: Orrery\n# Name: Tlaqr (zh)\n"
          "# Abbreviation: Orre\n# Credits: By us\n# Subsector P: Rim\n"
          "# Alleg: ReDo: \"Realm: the Domain\"\n#Alleg: 07: Na: \"Unaligned\"\n")
          .listings.front()
          .description;
  EXPECT_EQ(description.position, (SectorPosition{-4, -1}));
  Sector expected{.name = "Orrery",
                  .other_names = {"Tlaqr"},
                  .abbreviation = "Orre",
                  .credits = "By us",
                  .allegiances = {{"ReDo", "Realm: the Domain"}, {"Na", "Unaligned"}}};
  expected.subsector_names.back() = "Rim";
  EXPECT_EQ(description.sector, expected);
}

TEST(WorldList, StopsAtItsLimits) {
  expect_error_in_last_line(comma_header + std::string(max_line_bytes + 1, 'x'),
                            "longer than the limit");
  std::string text = comma_header;
  for (std::size_t i = 0; i <= max_faulty_lines / 2; ++i)
    text += "9999,,C758887-A\n0101,,C758887-A\n";
  EXPECT_THAT([&] { read_world_list(text); },
              ::testing::ThrowsMessage<Error>(HasSubstr("limit of 10000 faulty lines")));
  text = "Sector,Hex,UWP\n";
  for (std::size_t i = 0; i <= max_sectors; ++i) text += std::to_string(i) + ",0101,C758887-A\n";
  EXPECT_THAT([&] { read_world_list(text); },
              ::testing::ThrowsMessage<Error>(HasSubstr("limit of 10000 sectors")));
}

}  // namespace
}  // namespace starlane::formats

#include <gmock/gmock.h>

#include "formats/explain.hpp"
#include "formats/fixtures.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;
using ::testing::ThrowsMessage;

class OtherTools : public FolderTest {
 protected:
  OtherTools() { options.derive_trade_codes = true; }

  std::vector<std::string> worlds() const {
    const Galaxy galaxy = loaded().galaxy;
    std::vector<std::string> lines;
    for (const World& world : galaxy.worlds()) lines.push_back(spelt_out(world));
    return lines;
  }

  static std::string dated(const std::string& day) { return "# " + day + "T09:30:00-08:00\n\n"; }
};

const std::string west_subsector =
    "@SUB-SECTOR: Dusk Reach SECTOR: Orrery\n"
    "#PlanetName   Loc. UPP Code   B   Notes         Z  PBG Al LRX *\n"
    "Osier         0307 C758887-A  S Cp                 402 Zh 9B0\n"
    "Hollowmere    0508 X758850-3                    R  100 Zh 210 m\n";

TEST_F(OtherTools, ExtraColumnsGetOneWarningUntilTheyAreNamed) {
  folder.write("dusk.dat", west_subsector);
  const auto expected =
      ElementsAre("0307|Osier|C758887-A|S|Cp|G|402|Zh|", "0508|Hollowmere|X758850-3|||R|100|Zh|");
  EXPECT_THAT(worlds(), expected);
  EXPECT_THAT(findings(),
              ElementsAre(AllOf(StartsWith("dusk.dat:3: warning: \"9B0\" fits no field"),
                                HasSubstr("input.columns"))));
  options.columns["*.DAT"] = {"name", "hex", "uwp",        "bases", "remarks",
                              "zone", "pbg", "allegiance", "skip"};
  EXPECT_THAT(worlds(), expected);
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(OtherTools, AColumnThatCouldBeTwoThingsIsSettledByTheSetting) {
  folder.write("a.txt", "0101 A758887-A A Osier\n0102 B758887-A   Quill\n");
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("\"A\" is read as zone but could be bases")));
  options.columns["a"] = {"hex", "uwp", "bases", "name"};
  EXPECT_THAT(worlds(), ElementsAre("0101|Osier|A758887-A|NS||G|???|--|", HasSubstr("|Quill|")));
  EXPECT_THAT(findings(), IsEmpty());
  options.columns = {{"a.txt", {"hex@1", "uwp@6", "skip@16", "allegiance@18"}},
                     {"b", {"hex", "uwp"}}};
  EXPECT_EQ(worlds().front(), "0101||A758887-A|||G|???|Osier|");
  EXPECT_THAT(findings(), Contains("warning: input.columns: no file is called \"b\""));
}

TEST_F(OtherTools, NamedColumnsOutrankHeadingsInAnyLanguage) {
  options.columns["*"] = {"hex", "skip", "uwp", "zone"};
  for (const std::string header : {"Feld;Welt;Profil;Warnung", "Hex;Name;UWP;Bases"}) {
    folder.write("a.csv", header + "\n0101;Osier;A758887-A;R\n");
    EXPECT_THAT(worlds(), ElementsAre("0101||A758887-A|||R|???|--|"));
    EXPECT_THAT(findings(), IsEmpty());
  }
  options.columns["*"] = {"hex", "colour"};
  EXPECT_THAT([&] { loaded(); }, ThrowsMessage<Error>(HasSubstr("\"colour\" is no field")));
}

TEST_F(OtherTools, SpacedFlagsGiveBasesAndGasGiants) {
  folder.write("a.txt",
               "Osier       0307 A758887-11 PC  NSG  Cp\n"
               "Hollowmere  0508 C758850-3     R S             R\n"
               "Quill       0810 B758888-13   T   G            A\n");
  EXPECT_THAT(worlds(), ElementsAre("0307|Osier|A758887-B|CNS|Cp|G|??1|--|",
                                    "0508|Hollowmere|C758850-3|S||R|???|--|",
                                    "0810|Quill|B758888-D|||A|??1|--|"));
  EXPECT_THAT(findings(), ElementsAre(StartsWith("a.txt:1: note: of flags such as \"PC  NSG\"")));
}

TEST_F(OtherTools, FlagsInOneCellAreFoundOrUnderAHeadingWarnedOf) {
  const std::string rows = "0307,A758887-B,CT N G\n0508,C758850-3,S\n";
  folder.write("a.csv", rows);
  EXPECT_THAT(worlds(), ElementsAre(HasSubstr("|N||G|??1|"), HasSubstr("|S||G|???|")));
  folder.write("a.csv", "Hex,UWP,Bases\n" + rows);
  EXPECT_THAT(findings(), ElementsAre(HasSubstr("warning: the bases \"CGNT\" look like flags")));
}

TEST_F(OtherTools, PirateBasesAreKeptAsCWhereNoNavalBaseCouldBe) {
  folder.write("a.sec",
               "Osier         0307 C758887-A  P Cp                 402 Zh\n"
               "Hollowmere    0508 C758850-3  G                 R  100 Zh\n"
               "Quill         0810 A758888-D  A                    003 Zh\n");
  const auto pirates = ElementsAre(HasSubstr("|C|"), HasSubstr("|CS|"), HasSubstr("|NS|"));
  EXPECT_THAT(worlds(), pirates);
  EXPECT_THAT(findings(), ElementsAre(AllOf(StartsWith("a.sec:1: note: base P is read as marking"),
                                            HasSubstr("input.base_letters"))));
  options.base_letters["a.sec"] = BaseLetters::cepheus;
  EXPECT_THAT(worlds(), pirates);
  EXPECT_THAT(findings(), IsEmpty());
  options.base_letters["a.sec"] = BaseLetters::legacy;
  EXPECT_THAT(worlds(), ElementsAre(HasSubstr("|K|"), HasSubstr("|K|"), HasSubstr("|NS|")));
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(OtherTools, AVargrBaseIsNavalAndGetsANote) {
  folder.write("a.sec", "Osier         0307 B758887-A  G Cp                 402 Va\n");
  EXPECT_THAT(worlds(), ElementsAre(HasSubstr("|K|")));
  EXPECT_THAT(findings(), ElementsAre(StartsWith("a.sec:1: note: base G is read as a naval base")));
}

TEST_F(OtherTools, ASectorCommentEndsWithTheName) {
  for (const std::string aside :
       {"", " -- Draft", ", as of last night", " (saved 2024-05-01)", " - 2024-05-01",
        " made for our game", "   Milieu: 1105", "; Game Night", ". One world a row."}) {
    folder.write("a.csv", "# Sector: Edge of the Rift" + aside + "\nHex,UWP\n0101,C758887-A\n");
    EXPECT_THAT(sectors(), ElementsAre("Edge of the Rift 0,0")) << aside;
  }
  folder.write("a.csv", "# Name: the name of each world\nSector,Hex,UWP\nOrrery,0101,C758887-A\n");
  EXPECT_THAT(sectors(), ElementsAre("Orrery 0,0"));
  folder.write("a.csv", "# Sector: Orrery Campaign Notes\nSector,Hex,UWP\nOrrery,0101,C758887-A\n");
  EXPECT_THAT(sectors(), ElementsAre("Orrery 0,0"));
  folder.write("a.csv", "# Name: Orrery (Second Edition 1991)\nHex,UWP\n0101,C758887-A\n");
  EXPECT_THAT(sectors(), ElementsAre("Orrery (Second Edition 1991) 0,0"));
}

TEST(SharedCases, EachReadsAsItsCleanTwin) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto worlds_in = [](const std::filesystem::path& input) {
    const Galaxy galaxy =
        load({input}, {.positions = {{"Morrow", {0, 0}}, {"Lowmark", {0, 1}}}}).galaxy;
    std::vector<std::string> lines;
    for (const World& world : galaxy.worlds()) lines.push_back(spelt_out(world));
    return lines;
  };
  int twins = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(testing::shared_dir() / "cases")) {
    const auto twin = entry.path().parent_path() / "clean.tab";
    if (entry.path().stem() != "input" || !std::filesystem::exists(twin)) continue;
    EXPECT_EQ(worlds_in(entry), worlds_in(twin)) << entry.path();
    ++twins;
  }
  EXPECT_GE(twins, 20);
}

TEST_F(OtherTools, RuinsAndHiverBasesAreAtHomeInASecondSurveyFile) {
  folder.write("a.csv", "Hex,UWP,{Ix},Bases\n0101,C758887-A,{ 1 },F\n0102,C758887-A,{ 1 },H\n");
  EXPECT_THAT(worlds(), ElementsAre(HasSubstr("|F|"), HasSubstr("|H|")));
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(OtherTools, ADashForTheTechLevelIsAnUnknownOne) {
  folder.write("a.sec", "Slag          0101 X758887--    Cp              R  402 Zh G2 V\n");
  EXPECT_THAT(worlds(), ElementsAre("0101|Slag|X758887-?||Cp|R|402|Zh|G2 V"));
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(OtherTools, ABrokenFormulaIsNoComment) {
  for (const std::string row : {"#REF!,Quill,A758888-D", "#N/A,Quill,A758888-D",
                                "#VALUE!,#REF!,#REF!", "####,Quill,A758888-D"}) {
    folder.write("a.csv", "Hex,Name,UWP\n0101,Osier,C758887-A\n" + row + "\n#0102,Old,C758887-A\n");
    EXPECT_THAT(findings(), ElementsAre(StartsWith("a.csv:3: error: cannot read the hex \"#")))
        << row;
  }
}

TEST_F(OtherTools, ExtensionsHaveOneSpelling) {
  folder.write("a.csv",
               "Hex,UWP,Ix,Ex,Cx,N,W\n0101,C758887-A,{+4},(d7e+5),[9C6D],BcC,08\n"
               "0102,C758887-A,4,D7E+5,9c6d,BcC,8.0\n0103,C758887-A,{ },(     ),----,-,??\n"
               "0104,C758887-A,high,,,,\n0105,C758887-A,low,,,,\n");
  const Extensions full{"{ 4 }", "(D7E+5)", "[9C6D]", "BcC", 8};
  const auto has = [](const Extensions& some) {
    return ::testing::Field(&World::extensions, some);
  };
  EXPECT_THAT(loaded().galaxy.worlds(),
              ElementsAre(has(full), has(full), has({}), has({}), has({})));
  EXPECT_THAT(findings(),
              ElementsAre(StartsWith("a.csv:5: warning: cannot read the importance \"high\"")));
}

TEST_F(OtherTools, TheDateOfADownloadTellsWhichWayYPoints) {
  folder.write("Old.sec", dated("2019-12-31") + tiny_download("Old", "1,2"));
  folder.write("New.sec", dated("2021-05-01") + tiny_download("New", "2,2"));
  EXPECT_THAT(sectors(), ElementsAre("Old 1,2", "New 2,-2"));
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(OtherTools, WhereTheDateDoesNotTellTheXmlDoesOrThereIsAWarning) {
  folder.write("Level.sec", tiny_download("Level", "0,0"));
  for (const std::string& date : {dated("2020-06-01"), std::string()}) {
    const auto list = folder.write("West.sec", date + tiny_download("West", "1,2"));
    EXPECT_THAT(findings(),
                ElementsAre(HasSubstr("warning: West is put at 1,-2, but lies at 1,2 if")));
    EXPECT_THAT(findings({list}), ElementsAre(HasSubstr(date.empty() ? "note: " : "warning: ")));
    const auto xml = folder.write("meta.xml", "<Sector><Name>West</Name><X>1</X><Y>2</Y></Sector>");
    EXPECT_THAT(sectors(), ElementsAre("Level 0,0", "West 1,2"));
    EXPECT_THAT(findings(), IsEmpty());
    std::filesystem::remove(xml);
  }
}

TEST_F(OtherTools, AFolderOfSubsectorsIsOneSector) {
  folder.write("dusk.dat", west_subsector);
  folder.write("dawn.dat",
               "@SUB-SECTOR: Dawn SECTOR: Orrery\nQuill  1210 A758888-D  N       003 Zh\n");
  EXPECT_THAT(sectors(), ElementsAre("Orrery 0,0"));
  EXPECT_THAT(worlds(), ::testing::SizeIs(3));
  const Sector sector = loaded().galaxy.sectors().at(0);
  EXPECT_EQ(sector.subsector_names[0], "Dusk Reach");
  EXPECT_EQ(sector.subsector_names[1], "Dawn");
  options.positions["Orrery"] = {3, 4};
  EXPECT_THAT(sectors(), ElementsAre("Orrery 3,4"));
}

TEST_F(OtherTools, AListThatNamesASectorIsJoinedToIt) {
  folder.write("West.sec", tiny_download("West Rim", "1,0"));
  folder.write("more.csv",
               "Sector,Hex,Name,UWP\nwest rim,0101,Home,C758887-A\nwest rim,0202,Away,C758887-A\n");
  options.sectors = {"West"};
  EXPECT_THAT(sectors(), ElementsAre("West Rim 1,0"));
  EXPECT_THAT(worlds(), ElementsAre(HasSubstr("Home"), HasSubstr("Away")));
  EXPECT_THAT(findings(),
              ElementsAre(HasSubstr("note: these worlds are joined to those of West Rim")));
  options.sectors.clear();
  folder.write("Twin.sec", tiny_download("West Rim", "2,0"));
  EXPECT_THAT(findings(),
              Contains(HasSubstr("error: these worlds could belong to any of 2 sectors")));
}

TEST_F(OtherTools, TwoFilesThatDisagreeOnAHexAreRefusedInAnyOrder) {
  const auto west = folder.write("West.sec", tiny_download("West", "1,0"));
  for (const std::string name : {"A.csv", "z.csv"}) {
    const auto patch = folder.write(name, "Sector,Hex,Name,UWP\nWest,0101,Home,B758887-A\n");
    EXPECT_THAT(findings({west, patch}),
                Contains(StartsWith(name + ":2: error: West.sec:6 gives hex 0101")));
    EXPECT_EQ(findings({patch, west}), findings({west, patch}));
  }
}

TEST_F(OtherTools, PyRoutesListOfStationsCountsIfItIsNamed) {
  folder.write("Rift.csv",
               "Hex,Name,UWP,Remarks\n0101,Buoy,???????-?,{Anomaly}\n0104,Haven,C758887-A,\n");
  for (const std::string header : {"Sector,Hex\n", ""}) {
    const auto list = folder.write("deep.csv", header + "Rift,0101\nFar Away,0618\nRift,0909\n");
    EXPECT_THAT(worlds(), ElementsAre(HasSubstr("Haven")));
    EXPECT_THAT(findings(), ElementsAre(HasSubstr("passed over: it lists deep-space stations")));
    EXPECT_TRUE(load({folder.path(), list}).galaxy.worlds().at(0).deep_space_station);
    EXPECT_THAT(findings({folder.path(), list}),
                ElementsAre(HasSubstr("not loaded, such as \"Far Away\""),
                            HasSubstr("warning: no station is made")));
  }
}

TEST_F(OtherTools, AnExplanationOfColumnsThatAreNotReadCanBeTypedBack) {
  folder.write("dusk.tab",
               "SS\tQuadrant\tHex\tUWP\tRemarks\tW\tWorlds\tSubsector\tRU\n"
               "A\tAlpha\t0101\tA867654-C\tAg Ni Ri\t9\t9\tVesk\t160\n");
  std::vector<Explanation> explanations;
  const Galaxy galaxy = check({folder.path()}, options, explanations).galaxy;
  for (const Field field : explanations.at(0).layout.fields) {
    options.columns["dusk"].emplace_back(field_name(field));
  }
  EXPECT_THAT(options.columns["dusk"], ElementsAre("subsector", "skip", "hex", "uwp", "remarks",
                                                   "skip", "worlds", "subsector", "skip"));
  EXPECT_TRUE(loaded().galaxy == galaxy);
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(OtherTools, AnExplanationNamesColumnsThatGiveTheSameWorlds) {
  folder.write("dusk.dat", west_subsector);
  std::vector<Explanation> explanations;
  const Galaxy galaxy = check({folder.path()}, options, explanations).galaxy;
  ASSERT_EQ(explanations.size(), 1);
  const Explanation& table = explanations.front();
  EXPECT_EQ(table.line, 3);
  EXPECT_EQ(table.source, LayoutSource::values);
  EXPECT_EQ(table.first_worlds.at(1).name, "Hollowmere");
  EXPECT_THAT(table.columns.at(table.layout.column_of(Field::zone)).examples, ElementsAre("R"));
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    options.columns["dusk"].push_back(std::string(field_name(table.layout.fields[i])) + '@' +
                                      std::to_string(table.layout.starts[i] + 1));
  }
  EXPECT_TRUE(loaded().galaxy == galaxy);
  EXPECT_THAT(findings(), IsEmpty());
}

}  // namespace
}  // namespace starlane::formats

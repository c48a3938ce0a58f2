#include <gmock/gmock.h>

#include "formats/fixtures.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

const std::string bare_list = "Hex,UWP\n0101,C758887-A\n";

std::string sector_xml(const std::string& name, int x, const std::string& more = "") {
  return "<Sector><Name>" + name + "</Name><X>" + std::to_string(x) + "</X><Y>2</Y>" + more +
         "</Sector>\n";
}

class Folders : public FolderTest {};

TEST_F(Folders, PassOverStrayFilesWithANote) {
  folder.write("West.sec", "# 2024-01-01T00:00:00\n" + tiny_download("West", "1,1"));
  folder.write("West.sec~", tiny_download("West", "1,1"));
  folder.write("README.md", bare_list);
  folder.write("map.png", std::string("\x89PNG\0\0\0\0\1\2\3\4", 12));
  folder.write("map.svg", "<svg>Home 0101 C758887-A</svg>");
  folder.write("notes.txt", "They went to\nHome 0101 C758887-A  N Ag     402 Im\nand stayed.\n");
  folder.write("old/East.sec", tiny_download("East", "2,1"));
  folder.write("worlds.csv", "sector,hex,uwp,through_credits\nWest,0101,C758887-A,50\n");
  const auto database = folder.write("starlane.db", std::string("SQLite format 3\0\x10\0\1\1", 20));
  std::filesystem::resize_file(database, 100'000'000);
  EXPECT_THAT(sectors(), ElementsAre("West 1,-1"));
  EXPECT_THAT(findings(),
              AllOf(::testing::SizeIs(8), ::testing::Each(HasSubstr(": note: passed over: "))));
}

TEST_F(Folders, ANamedFileMustBeASectorFile) {
  EXPECT_THAT(
      findings({folder.write("a.txt", "Dear diary")}),
      ElementsAre("a.txt: error: this is no sector file: no line of it holds a hex and a UWP"));
  EXPECT_THAT(findings({folder.write("b.sec", "\n")}), ElementsAre(HasSubstr("it is empty")));
  EXPECT_THAT(findings({folder.write("c.xlsx", "PK\3\4")}), ElementsAre(HasSubstr("saved as CSV")));
  EXPECT_THAT(findings({folder.write("c.rtf", R"({\rtf1 Home 0101 C758887-A\par})")}),
              ElementsAre(HasSubstr("saved as plain text")));
  EXPECT_THAT(findings({folder.write("c.json", R"([{"Hex": "0101", "UWP": "C758887-A"}])")}),
              ElementsAre(HasSubstr("it is JSON")));
  EXPECT_THAT(findings({folder.write("d.csv", "Hex,UWP\n")}), ElementsAre(HasSubstr("no worlds")));
  EXPECT_THAT([&] { check({folder / "e.sec"}); },
              ::testing::ThrowsMessage<Error>(HasSubstr("e.sec: No such file")));
}

TEST_F(Folders, OneWithoutWorldsSaysWhy) {
  EXPECT_THAT(findings(), Contains(AllOf(StartsWith("error: "), HasSubstr("folder is empty"))));
  folder.write("M1105/West.sec", tiny_download("West", "1,1"));
  EXPECT_THAT(findings(), Contains(AllOf(StartsWith("error: "), HasSubstr("name it to load"))));
}

TEST_F(Folders, MetadataMayBeCopiedFromABrowser) {
  folder.write("West.csv", bare_list);
  folder.write("West.xml",
               "This XML file does not appear to have a style.\n" + sector_xml("Far", 5));
  EXPECT_THAT(sectors(), ElementsAre("Far 5,2"));
}

TEST_F(Folders, AFileGivenTwiceIsLoadedOnce) {
  const auto file = folder.write("West.sec", tiny_download("West", "1,1"));
  EXPECT_THAT(sectors({file, folder.path(), folder / "./West.sec"}), ElementsAre("West 1,-1"));
}

TEST_F(Folders, MetadataAndWorldsOfOneStemFindEachOther) {
  const auto worlds = folder.write("west.CSV", bare_list);
  const auto metadata = folder.write("West.xml", sector_xml("Far West", 5));
  EXPECT_THAT(sectors(), ElementsAre("Far West 5,2"));
  EXPECT_THAT(sectors({worlds}), ElementsAre("Far West 5,2"));
  EXPECT_THAT(sectors({metadata}), ElementsAre("Far West 5,2"));
}

TEST_F(Folders, MetadataOfAnotherStemIsFoundByNameOrDataFileOrByBeingNamed) {
  folder.write("Far West.csv", bare_list);
  folder.write("meta-1.xml", sector_xml("Far West", 5));
  const auto worlds = folder.write("e.csv", bare_list);
  folder.write("meta-2.xml", sector_xml("East", 6, "<DataFile>E.csv</DataFile>"));
  EXPECT_THAT(sectors(), ElementsAre("Far West 5,2", "East 6,2"));
  EXPECT_THAT(sectors({worlds, folder / "meta-1.xml"}), ElementsAre("Far West 5,2"));
}

TEST_F(Folders, MsecServesWhereThereIsNoXml) {
  folder.write("West.sec", tiny_download("West", "1,0"));
  folder.write("West.msec", "sector Wild West\nlabel 0101 Here\n");
  EXPECT_THAT(loaded().galaxy.sectors().at(0).labels,
              ElementsAre(MapLabel{to_hex({1, 0}, {1, 1}), "Here"}));
  folder.write("West.xml", "<Sector/>");
  EXPECT_THAT(loaded().galaxy.sectors().at(0).labels, IsEmpty());
}

TEST_F(Folders, DamagedMetadataIsAnError) {
  folder.write("West.sec", tiny_download("West", "1,0"));
  folder.write("West.xml", "<Sector>\n<Name>");
  EXPECT_THAT(findings(), ElementsAre(StartsWith("West.xml:2: error: the XML is damaged")));
}

TEST_F(Folders, AnIndexLoadsWhatItListsAndNoMore) {
  const auto index = folder.write("M1.xml", R"(<Sectors>
    <Sector><X>1</X><Y>2</Y><Name>West</Name><DataFile>LISTS\west.tab</DataFile></Sector>
    <Sector><MetadataFile>east.XML</MetadataFile></Sector>
    <Sector><X>9</X><Y>9</Y><Name>Unsurveyed</Name></Sector></Sectors>)");
  folder.write("lists/West.tab", bare_list);
  folder.write("East.xml", sector_xml("East", 2, "<DataFile>e.csv</DataFile>"));
  folder.write("e.csv", bare_list);
  folder.write("Superseded.sec", tiny_download("East", "2,-2"));
  EXPECT_THAT(sectors({index}), ElementsAre("West 1,2", "East 2,2"));
  EXPECT_THAT(findings({index}), IsEmpty());
  EXPECT_EQ(sectors(), sectors({index}));
  EXPECT_THAT(findings(),
              Contains(StartsWith("Superseded.sec: note: passed over: M1.xml does not")));
}

TEST_F(Folders, AFileThatAnIndexLacksMattersOnlyIfItsSectorIsWanted) {
  folder.write("M1.xml", "<Sectors>\n" + sector_xml("West", 1, "<DataFile>w.csv</DataFile>") +
                             sector_xml("East", 2, "<DataFile>e.csv</DataFile>") + "</Sectors>");
  folder.write("w.csv", bare_list);
  EXPECT_THAT(findings(), ElementsAre(StartsWith("M1.xml:3: error: cannot use \"e.csv\"")));
  options.sectors = {"West"};
  EXPECT_THAT(findings(), IsEmpty());
}

TEST_F(Folders, OneListMayHoldSeveralSectors) {
  folder.write("all.tab",
               "Sector\tHex\tUWP\nWest\t0101\tC758887-A\nEast\t0101\tC758887-A\n"
               "west\t0102\tC758887-A\n");
  folder.write("West.xml", sector_xml("Far West", 1));
  folder.write("x.xml", "<Sector Abbreviation='East'><Name>Orient</Name><X>2</X><Y>2</Y></Sector>");
  EXPECT_THAT(sectors(), ElementsAre("Far West 1,2", "Orient 2,2"));
  EXPECT_EQ(loaded().galaxy.worlds().size(), 3);

  folder.write("M1.xml",
               "<Sectors>" + sector_xml("East", 7, "<DataFile>all.tab</DataFile>") + "</Sectors>");
  EXPECT_THAT(sectors(), ElementsAre("East 7,2"));
}

TEST_F(Folders, DownloadsMayBeJoinedIntoOneFile) {
  folder.write("all.txt", tiny_download("West", "1,0") + tiny_download("East", "2,0"));
  EXPECT_THAT(sectors(), ElementsAre("West 1,0", "East 2,0"));
  options.sectors = {"East"};
  EXPECT_THAT(sectors(), ElementsAre("East 2,0"));
}

}  // namespace
}  // namespace starlane::formats

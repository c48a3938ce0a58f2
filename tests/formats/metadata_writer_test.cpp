#include "formats/metadata_writer.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <iterator>
#include <pugixml.hpp>
#include <set>
#include <string>

#include "formats/fixtures.hpp"
#include "formats/metadata/metadata.hpp"

namespace starlane::formats {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

void gather_elements(pugi::xml_node element, std::string path, std::multiset<std::string>& all) {
  path += '/' + std::string(element.name());
  for (const pugi::xml_attribute attribute : element.attributes()) {
    path += ' ' + std::string(attribute.name()) + '=' + attribute.value();
  }
  all.insert(path + ": " + element.text().get());
  for (const pugi::xml_node child : element) {
    if (child.type() == pugi::node_element) gather_elements(child, path, all);
  }
}

/// Each element with its text, its attributes and those of its ancestors.
std::multiset<std::string> elements_in(const std::string& xml) {
  pugi::xml_document document;
  EXPECT_TRUE(document.load_string(xml.c_str())) << xml;
  std::multiset<std::string> all;
  gather_elements(document.document_element(), "", all);
  return all;
}

std::vector<std::string> elements_lost(const std::string& source, const std::string& exported) {
  std::vector<std::string> lost;
  std::ranges::set_difference(elements_in(source), elements_in(exported), std::back_inserter(lost));
  return lost;
}

Sector read_back(const std::string& xml) {
  const Description description = read_xml_metadata(xml).value_or(Metadata{}).sectors.at(0);
  return placed(description.sector, description.position.value_or(SectorPosition{}));
}

constexpr auto rich_xml = R"(<?xml version="1.0" encoding="utf-16"?>
<Sector xmlns:my="urn:mine" Tags="Ours" Abbreviation="Orre">
  <Name Source="Us">Orrery</Name><Name Lang="zh">Tlaqr</Name><X>2</X><Y>-1</Y>
  <Credits><![CDATA[<b>Us</b> &amp; them]]></Credits>
  <Product Title="The Book"/><DataFile Author="Us" Milieu="M1105"/>
  <my:Notes Secret="yes"><my:Note>Pirates &lt; 0505</my:Note></my:Notes>
  <Subsectors Source="Us"><Subsector Index="A" Author="Me">Tessaly</Subsector></Subsectors>
  <Allegiances><Allegiance Code="Re" Base="Im">The Realm</Allegiance></Allegiances>
  <Stylesheet>route { style: dashed; width: 3 } /* ours */ border.Re { color: blue }</Stylesheet>
  <Borders>
    <Border Allegiance="Re" WrapLabel="true" LabelOffsetY="0.3">0000 0101</Border>
    <Border Allegiance="Im" LabelPosition="0909">0909</Border>
    <Border Allegiance="Zh" Label="Hidden" ShowLabel="false" Style="Dotted">1111</Border>
  </Borders>
  <Regions><Region Color="Purple" Label="">0303 0304</Region></Regions>
  <Routes>
    <!-- Surveyed in 1104 -->
    <Route Start="0001" End="0103" Source="Us"/><Route Start="0103" End="0105" Width="0.50"/>
  </Routes>
  <Labels><Label Hex="0505" Size="small" Wrap="false" OffsetY="-0.3">The
Deep</Label></Labels>
</Sector>)";

TEST(MetadataExport, KeepsEveryElementAttributeAndComment) {
  const Sector sector = read_back(rich_xml);
  const std::string exported = metadata_xml(sector);
  EXPECT_EQ(elements_in(exported), elements_in(rich_xml));
  EXPECT_THAT(exported, AllOf(HasSubstr("<!-- Surveyed in 1104 -->"), Not(HasSubstr("utf-16"))));
  EXPECT_EQ(read_back(exported), sector);
  EXPECT_EQ(metadata_xml(read_back(exported)), exported);
}

TEST(MetadataExport, SaysAllThatASectorWithoutAnOriginalHolds) {
  Sector sector = read_back(rich_xml);
  sector.original = {};
  sector.credits = "Us <us@example.org> &c.";
  const std::string exported = metadata_xml(sector);
  EXPECT_EQ(read_back(exported), sector);
  EXPECT_THAT(exported, HasSubstr(R"(<Border Allegiance="Im" LabelPosition="0909">)"));
}

TEST(MetadataExport, FollowsTheSectorWhereThatWasChanged) {
  Sector sector = placed(read_back(rich_xml), {1, 1});
  sector.position = {3, 0};
  sector.other_names = {"Orrery", "Tlaqr"};
  sector.name = "New Orrery";
  sector.subsector_names[0] = "Thessaly";
  const ChartedRoute plain{sector.routes.back().to, sector.routes.front().to};
  sector.routes.back() = plain;  // Solid and of width 1, whatever the stylesheet says.
  const std::string exported = metadata_xml(sector);
  EXPECT_EQ(read_back(exported), sector);
  EXPECT_THAT(exported, AllOf(HasSubstr(R"(<Route Start="0001" End="0103" Source="Us" />)"),
                              HasSubstr(R"(<Subsector Index="A" Author="Me">Thessaly<)")));
}

TEST(MetadataExport, SpellsNamesAsTravellerMapNeedsAndWritesNoControlCharacters) {
  const std::string exported = metadata_xml(read_back(
      R"(<sector><name>A</name><ROUTES><route start="0101" END="0102" note="a&#1;&#27;[31mb"/></ROUTES></sector>)"));
  EXPECT_THAT(exported, AllOf(HasSubstr("<Sector>"), HasSubstr("<Routes>"),
                              HasSubstr(R"(<Route Start="0101" End="0102" note="a b" />)")));
}

TEST(MetadataExport, SpellsValuesAsTravellerMapNeeds) {
  const std::string exported = metadata_xml(read_back(R"(<Sector selected="TRUE">
    <Name>A</Name><X>+1</X><Y>−2</Y><Subsectors><Subsector Index="b">Rim</Subsector></Subsectors>
    <Borders><Border Style="dashed" WrapLabel="True" ShowLabel="1" LabelPosition="203"
      LabelOffsetX="−0.50" Color="Dark Slate Grey">101 0102 203</Border></Borders>
    <Routes><Route Start="101" End=" 102 " Style="DOTTED" Color="#f00"/></Routes>
    <Labels><Label Hex="505" Size="Large" Wrap="0" Color="Red">Deep</Label></Labels></Sector>)"));
  EXPECT_EQ(elements_in(exported), elements_in(R"(<Sector Selected="true">
    <Name>A</Name><X>1</X><Y>-2</Y><Subsectors><Subsector Index="B">Rim</Subsector></Subsectors>
    <Borders><Border Style="Dashed" WrapLabel="true" ShowLabel="true" LabelPosition="0203"
      LabelOffsetX="-0.50" Color="darkslategray">0101 0102 0203</Border></Borders>
    <Routes><Route Start="0101" End="0102" Style="Dotted" Color="#f00"/></Routes>
    <Labels><Label Hex="0505" Size="large" Wrap="false" Color="Red">Deep</Label></Labels></Sector>)"));
}

TEST(MetadataExport, MakesCommentsOfWhatTravellerMapWouldRefuse) {
  const std::string exported = metadata_xml(read_back(R"(<Sector><Name>A</Name><X>0</X><Y>0</Y>
    <Routes><Route Start="no--where" End="0105"/>
    <Route Start="0101" start="9" End="0102" Style="wavy" Width="" EndOffsetX="" Color="blurple"/>
    </Routes><Regions><Region Label="Empty"/></Regions></Sector>)"));
  EXPECT_EQ(elements_in(exported), elements_in(R"(<Sector><Name>A</Name><X>0</X><Y>0</Y>
    <Routes><Route Start="0101" End="0102"/></Routes><Regions/></Sector>)"));
  EXPECT_THAT(exported,
              AllOf(HasSubstr(R"(<!-- Left out: Style="wavy" -->)"), Not(HasSubstr("no--where")),
                    HasSubstr(R"(<!-- Left out: <Region Label="Empty"/> -->)")));
}

TEST(MetadataExport, KeepsWhatMsecSays) {
  const Sector sector = read_msec(
                            "sector Orrery\ndomain Outer\nalpha Near\nbase X NS\n"
                            "0101 A Long Name\nborder 0101 red\nlabel 0505,quad,left Rim\n")
                            .value_or(Metadata{})
                            .sectors.at(0)
                            .sector;
  const std::string exported = metadata_xml(sector);
  EXPECT_EQ(read_back(exported), sector);
  for (const char* part :
       {"<Domain>Outer<", "<AlphaQuadrant>Near<", "MSEC: base X NS", "MSEC: 0101 A Long Name",
        "MSEC: label 0505,quad,left Rim", R"(<Label Hex="0505" RenderType="Quadrant">Rim<)",
        R"(<Border Color="red">0101<)"}) {
    EXPECT_THAT(exported, HasSubstr(part));
  }
}

using ExportOfAFolder = FolderTest;

TEST_F(ExportOfAFolder, JoinsWhatTheIndexAndTheSectorsOwnFileSay) {
  folder.write("a.csv", "Hex,UWP\n0101,C758887-A\n");
  folder.write("index.xml", R"(<Sectors><Sector Tags="Ours"><X>1</X><Y>2</Y><Name>Orrery</Name>
    <DataFile Author="Us">a.csv</DataFile><MetadataFile>more.xml</MetadataFile>
    <Routes><Route Start="0101" End="0102" Source="Index"/></Routes></Sector></Sectors>)");
  folder.write("more.xml", R"(<Sector Tags="Old" Selected="true"><Name Lang="en">Orrery</Name>
    <X>9</X><Y>9</Y><Product Title="The Book"/>
    <Routes Author="Me"><Route Start="0102" End="0103" Source="File"/></Routes></Sector>)");
  const Sector sector = loaded().galaxy.sectors().front();
  const std::string exported = metadata_xml(sector);
  EXPECT_EQ(read_back(exported), sector);
  EXPECT_EQ(elements_in(exported), elements_in(R"(<Sector Tags="Ours" Selected="true">
    <X>1</X><Y>2</Y><Name Lang="en">Orrery</Name><DataFile Author="Us">a.csv</DataFile>
    <Product Title="The Book"/><Routes Author="Me"><Route Start="0101" End="0102" Source="Index"/>
    <Route Start="0102" End="0103" Source="File"/></Routes></Sector>)"));
}

TEST(RealSectors, EveryDownloadIsExportedWholeAndReadBackAlike) {
  SKIP_WITHOUT_SHARED_DATA();
  std::size_t downloads = 0;
  std::size_t regions = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(testing::shared_dir() / "data/downloads")) {
    std::filesystem::path file = entry.path();
    if (file.extension() != ".xml") continue;
    const std::string source = testing::read_file(file);
    const std::string worlds = testing::read_file(file.replace_extension(".sec"));
    const auto sector_with = [&](const std::string& xml) {
      return load_from_memory({{"a.sec", worlds}, {"a.xml", xml}}).galaxy.sectors().front();
    };
    const Sector sector = sector_with(source);
    const std::string exported = metadata_xml(sector);
    EXPECT_THAT(elements_lost(source, exported), IsEmpty()) << file;
    EXPECT_TRUE(sector_with(exported) == sector) << file;
    ++downloads;
    regions += sector.regions.size();
  }
  EXPECT_EQ(downloads, 510U);
  EXPECT_EQ(regions, 205U);
}

TEST(RealSectors, TheAuthorsFilesAreExportedAndReadBackAlike) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy galaxy = check({testing::shared_dir() / "data/repository"}).galaxy;
  ASSERT_GT(galaxy.sectors().size(), 100U);
  for (const Sector& sector : galaxy.sectors()) {
    EXPECT_TRUE(read_back(metadata_xml(sector)) == sector) << sector.name;
  }
}

}  // namespace
}  // namespace starlane::formats

#include <gmock/gmock.h>

#include "formats/fixtures.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/metadata_writer.hpp"

namespace starlane::formats {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::FieldsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

Metadata from_json(std::string_view text) { return read_json_metadata(text).value_or(Metadata{}); }

TEST(JsonMetadata, SaysWhatTheSameXmlDoes) {
  const Metadata metadata =
      from_json(testing::read_file(testing::source_dir() / "fuzz/seeds/metadata.json"));
  const Metadata twin = read_xml_metadata(R"(
    <Sector Selected="true" Tags="Ours" Abbreviation="Orre">
      <Name>Orrery</Name><Name Lang="zh">Tlaqr</Name>
      <Credits>&lt;b>Us&lt;/b> &amp;amp; themé</Credits><X>1</X><Y>-2</Y><DataFile Author="Us"/>
      <Subsectors><Subsector Index="A">Tessaly</Subsector></Subsectors>
      <Allegiances><Allegiance Code="Re">The Realm</Allegiance></Allegiances>
      <Stylesheet>border.Re { style: dotted }</Stylesheet>
      <Labels><Label Hex="0505" Size="small" Wrap="false" OffsetY="-0.3">The&#10;Deep</Label></Labels>
      <Borders><Border WrapLabel="true" Allegiance="Re" LabelPosition="0102">0000 0101 0202</Border></Borders>
      <Regions><Region Color="Purple">0303 0304 </Region></Regions>
      <Routes><Route Start="0101" End="3240" EndOffsetX="-1" Type="Trade"/></Routes>
    </Sector>)")
                            .value_or(Metadata{});
  EXPECT_THAT(metadata.diagnostics, IsEmpty());
  const Description& description = metadata.sectors.at(0);
  EXPECT_EQ(description.position, (SectorPosition{1, -2}));
  EXPECT_EQ(description.sector.credits, "Us & themé");
  EXPECT_EQ(description.sector, twin.sectors.at(0).sector);
  EXPECT_EQ(metadata_xml(description.sector), metadata_xml(twin.sectors.at(0).sector));
}

TEST(JsonMetadata, KeepsMembersThatItDoesNotKnow) {
  const Metadata metadata = from_json(
      R"({"Names": ["Orrery"], "my key": 1.50, "Notes": {"By": "Us", "Seen": [1105, {"a": "<"}]}})");
  EXPECT_THAT(metadata_xml(metadata.sectors.at(0).sector),
              AllOf(HasSubstr(R"(<Sector my_key="1.5">)"), HasSubstr("<Name>Orrery</Name>"),
                    HasSubstr(R"(<Notes By="Us">)"), HasSubstr("<Item>1105</Item>"),
                    HasSubstr(R"(<Item a="&lt;" />)")));
}

TEST(JsonMetadata, TellsWhereItIsDamagedAndWhatIsLeftOut) {
  EXPECT_THAT(from_json("{\"Names\": [],\n\"X\": 1 \"Y\": 2}").diagnostics,
              ElementsAre(FieldsAre(Severity::error, 2, HasSubstr("JSON is damaged"), false)));
  EXPECT_THAT(from_json(R"({"Tags": 'Ours', "Subsectors": []})").diagnostics,
              ElementsAre(FieldsAre(Severity::error, 1, HasSubstr("JSON is damaged"), false)));
  EXPECT_THAT(from_json(R"({"Labels": [{"Hex": "here"}]})").diagnostics,
              ElementsAre(FieldsAre(Severity::warning, 0, HasSubstr("the hex \"here\""), false)));
}

TEST(JsonMetadata, IsNotOtherJson) {
  EXPECT_FALSE(read_json_metadata(R"({"routes": [], "sectors": 4})"));
  EXPECT_FALSE(read_json_metadata(R"({"Sectors": [{"X": 0, "Y": 0, "Names": []}]})"));
  EXPECT_FALSE(read_json_metadata(R"([{"Names": []}])"));
  EXPECT_FALSE(read_json_metadata(R"(/* A list */ ["Subsectors"])"));
  EXPECT_FALSE(read_json_metadata("/* A number */ 1"));
  EXPECT_FALSE(read_json_metadata("{ 1 } Home 0101 C758887-A"));
}

TEST(JsonMetadata, IsReadAndExportedHoweverDeeplyItNests) {
  const std::string deep = std::string(50'000, '[') + std::string(50'000, ']');
  const Metadata metadata = from_json(R"({"Names": ["Orrery"], "Deep": )" + deep + "}");
  EXPECT_LT(metadata_xml(metadata.sectors.at(0).sector).size(), 10 * deep.size());
}

using JsonInAFolder = FolderTest;

TEST_F(JsonInAFolder, PairsWithItsWorldsByStemOrByName) {
  folder.write("a.csv", "Hex,UWP\n0101,C758887-A\n");
  folder.write("a.json", R"({"Names": [{"Text": "Orrery"}], "X": 1, "Y": 2})");
  folder.write("Far Rim.csv", "Hex,UWP\n0101,C758887-A\n");
  folder.write("saved.txt", R"({"Names": [{"Text": "Far Rim"}], "X": 2, "Y": 2})");
  EXPECT_THAT(sectors(), ElementsAre("Orrery 1,2", "Far Rim 2,2"));
  EXPECT_THAT(sectors({folder / "a.json"}), ElementsAre("Orrery 1,2"));
  options.sectors = {"Orrery"};
  EXPECT_THAT(sectors(), ElementsAre("Orrery 1,2"));
}

TEST_F(JsonInAFolder, MayBePastedWithAFenceOrACommentAsOtherMetadataMay) {
  folder.write("a.csv", "Hex,UWP\n0101,C758887-A\n");
  for (const char* pasted :
       {"```json\n{\"Names\": [\"Orrery\"]}\n```\n", "// Saved today\n{\"Names\": [\"Orrery\"]}",
        "```xml\n<Sector><Name>Orrery</Name></Sector>\n```", "```\nsector Orrery\n```\n"}) {
    folder.write("a.txt", pasted);
    EXPECT_THAT(sectors(), ElementsAre("Orrery 0,0")) << pasted;
  }
}

TEST_F(JsonInAFolder, YieldsToXmlWhichHoldsTheStylesToo) {
  folder.write("a.csv", "Hex,UWP\n0101,C758887-A\n");
  folder.write("a.json", R"({"Routes": [{"Start": "0101", "End": "0102"}]})");
  folder.write("a.xml",
               R"(<Sector><Routes><Route Start="0101" End="0102" Width="2"/></Routes></Sector>)");
  EXPECT_THAT(loaded().galaxy.sectors().front().routes,
              ElementsAre(::testing::Field(&ChartedRoute::width, 2)));
}

}  // namespace
}  // namespace starlane::formats

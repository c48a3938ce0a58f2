#include "formats/metadata/metadata.hpp"

#include <gmock/gmock.h>

namespace starlane::formats {
namespace {

using ::testing::_;
using ::testing::ElementsAre;
using ::testing::FieldsAre;
using ::testing::HasSubstr;

Hex at(int number, SectorPosition sector = {}) {
  return to_hex(sector, {number / 100, number % 100});
}

Metadata xml(const std::string& body) {
  return read_xml_metadata("<Sector>" + body + "</Sector>").value_or(Metadata{});
}

Sector xml_sector(const std::string& body) { return xml(body).sectors.at(0).sector; }

auto is_diagnostic(Severity severity, int line, const std::string& part) {
  return FieldsAre(severity, line, HasSubstr(part), false);
}

TEST(XmlMetadata, GivesNamesPositionAndCredits) {
  const Description description = xml(R"(
    <Name> Orrery </Name> <Name Lang="zh">Tlaqr</Name> <x>+3</x> <Y>−2</Y>
    <Credits>&lt;b&gt;Orrery&lt;/b&gt; is by
      Us &amp;amp; Them.</Credits>
    <Subsectors><Subsector Index="b">Rim</Subsector></Subsectors>)")
                                      .sectors.at(0);
  EXPECT_EQ(description.position, (SectorPosition{3, -2}));
  EXPECT_EQ(description.sector, (Sector{.name = "Orrery",
                                        .other_names = {"Tlaqr"},
                                        .credits = "Orrery is by Us & Them.",
                                        .subsector_names = {"", "Rim"}}));
}

TEST(XmlMetadata, ReachesIntoNeighboursByHexOrByOffset) {
  const ChartedRoute across{at(3240, {-1, -1}), at(101, {1, 1})};
  EXPECT_THAT(xml_sector(R"(<Routes><Route Start="0000" End="3341"/>
      <Route Start="3240" StartOffsetX="-1" StartOffsetY="-1"
             End="0101" EndOffsetX="+1" EndOffsetY="1"/></Routes>)")
                  .routes,
              ElementsAre(across, across));
}

TEST(XmlMetadata, LabelsAndColoursBorders) {
  EXPECT_THAT(
      xml_sector(R"(
    <Borders>
      <Border Allegiance="Re">0101
        0303</Border>
      <Border Allegiance="Re" Color="red" Label="Marches" LabelPosition="0909">0505</Border>
      <Border Allegiance="Zz" Label="Hidden" ShowLabel="false">0707</Border>
    </Borders>
    <Allegiances><Allegiance Code="Re">The Realm</Allegiance></Allegiances>
    <Stylesheet>border { color: gray } /* } */ route.X, border.Re { Color: blue; style: dotted }
    </Stylesheet>)")
          .borders,
      ElementsAre(Border{{at(101), at(303)}, "Re", "blue", "The Realm", at(202), LineStyle::dotted},
                  Border{{at(505)}, "Re", "red", "Marches", at(909), LineStyle::dotted},
                  Border{{at(707)}, "Zz", "gray"}));
}

TEST(XmlMetadata, StylesRoutesByThemselvesThenTheirClassThenTheirKind) {
  const Sector sector = xml_sector(R"(<Routes>
      <Route Start="0101" End="0102" Type="Core Route" Style="solid" Width="1.5"/>
      <Route Start="0101" End="0102" Type="Core Route"/>
      <Route Start="0101" End="0102" Type="Core Route" Allegiance="Re"/>
      <Route Start="0101" End="0102"/></Routes>
    <Stylesheet>route.Core\ Route { width: 3 } route { style: dashed; width: .5; color: gray }
      route.Im { color: green } route.Re { style: none }</Stylesheet>)");
  const auto looks = [](const char* colour, LineStyle style, double width) {
    return FieldsAre(at(101), at(102), _, _, colour, style, width);
  };
  EXPECT_THAT(
      sector.routes,
      ElementsAre(looks("gray", LineStyle::solid, 1.5), looks("gray", LineStyle::dashed, 3),
                  looks("gray", LineStyle::none, 0.5), looks("green", LineStyle::dashed, 0.5)));
}

TEST(XmlMetadata, GivesRegionsAndTheStylesOfLabels) {
  const Sector sector = xml_sector(R"(
    <Regions><Region Allegiance="Neb" Label="Dark Veil" WrapLabel="true" LabelOffsetY="-0.6">0303
      0305</Region></Regions>
    <Labels><Label Hex="0505" Size="Small" Wrap="true" OffsetX="0.5">
      Here be
      dragons
    </Label></Labels>
    <Stylesheet>border { color: red } region.Neb { color: purple }</Stylesheet>)");
  EXPECT_THAT(sector.regions, ElementsAre(Border{.path = {at(303), at(305)},
                                                 .allegiance = "Neb",
                                                 .colour = "purple",
                                                 .label = "Dark Veil",
                                                 .label_hex = at(304),
                                                 .label_style = {.wrap = true, .offset_y = -0.6}}));
  EXPECT_THAT(sector.labels,
              ElementsAre(MapLabel{at(505),
                                   "Here be dragons",
                                   "",
                                   {LabelSize::small, true, 0.5, 0, {"Here be", "dragons"}}}));
}

TEST(XmlMetadata, LeavesABorderItsStockLabelUntilAnotherFileNamesItsAllegiance) {
  Description description =
      xml(R"(<Borders><Border Allegiance="Im" LabelPosition="0909">0505</Border></Borders>)")
          .sectors.at(0);
  Border expected{.path = {at(505)}, .allegiance = "Im", .label_hex = at(909), .stock_label = true};
  EXPECT_THAT(description.sector.borders, ElementsAre(expected));

  description.absorb({.sector = {.allegiances = {{"Im", "The Imperium"}}}});
  expected.label = "The Imperium";
  expected.stock_label = false;
  EXPECT_THAT(description.sector.borders, ElementsAre(expected));
}

TEST(XmlMetadata, IgnoresAFaultyStyleWithAWarningAndKeepsTheItem) {
  const Metadata metadata = xml(R"(<Stylesheet>route { style: wavy }</Stylesheet><Routes>
    <Route Start="0101" End="0102" Width="0,5"/>
    <Route Start="0101" End="0102" Width="1e999"/></Routes>)");
  const ChartedRoute plain{at(101), at(102)};
  EXPECT_THAT(metadata.sectors.at(0).sector.routes, ElementsAre(plain, plain));
  EXPECT_THAT(metadata.diagnostics,
              ElementsAre(is_diagnostic(Severity::warning, 1, "the style \"wavy\""),
                          is_diagnostic(Severity::warning, 2, "the width \"0,5\""),
                          is_diagnostic(Severity::warning, 3, "Width is ignored")));
}

TEST(XmlMetadata, LeavesOutABadItemWithAWarning) {
  const Metadata metadata = xml(R"(<Labels>
    <Label Hex="here">Lost</Label>
    <Label Hex="0203" Color="white">Found</Label></Labels>)");
  EXPECT_THAT(metadata.sectors.at(0).sector.labels,
              ElementsAre(MapLabel{at(203), "Found", "white"}));
  EXPECT_THAT(metadata.diagnostics,
              ElementsAre(is_diagnostic(Severity::warning, 2, "the hex \"here\"")));
}

TEST(XmlMetadata, TakesDamageAndABadPositionForErrors) {
  EXPECT_THAT(xml("\n<Name>A</Nome>").diagnostics,
              ElementsAre(is_diagnostic(Severity::error, 2, "damaged")));
  EXPECT_THAT(xml("<X>1</X>\n<Y>1.5</Y>").diagnostics,
              ElementsAre(is_diagnostic(Severity::error, 2, "position")));
  EXPECT_THAT(xml("<X>1</X>").diagnostics,
              ElementsAre(is_diagnostic(Severity::error, 1, "position")));
}

TEST(XmlMetadata, IsNotOtherMarkup) {
  EXPECT_FALSE(read_xml_metadata("<svg><Sector/></svg>"));
  EXPECT_FALSE(read_xml_metadata("Sector"));
}

TEST(Msec, GivesWhatXmlDoesButThePosition) {
  const Metadata metadata = read_msec(
                                "# A comment\nsector Orrery\ndomain Outer\nb Far Rim\nc\n"
                                "ally Re The Realm\n0101 A Long Name\n"
                                "border 0101 0201\n  0102 red\n"
                                "route 0101 1 0 0203 green\nROUTE -1 0 3201 0101\n"
                                "label 0505/low,white The Deep\nroute 0101\n")
                                .value_or(Metadata{});
  EXPECT_EQ(metadata.sectors.at(0).sector,
            (Sector{.name = "Orrery",
                    .subsector_names = {"", "Far Rim"},
                    .allegiances = {{"Re", "The Realm"}},
                    .borders = {{.path = {at(101), at(201), at(102)}, .colour = "red"}},
                    .routes = {{.from = at(101), .to = at(203, {1, 0}), .colour = "green"},
                               {at(3201, {-1, 0}), at(101)}},
                    .labels = {{at(505), "The Deep", "white", {.offset_y = 0.85}}}}));
  EXPECT_THAT(metadata.diagnostics, ElementsAre(is_diagnostic(Severity::warning, 13, "hex")));
}

TEST(Msec, GivesRegionsAndTheStylesOfLabels) {
  const Metadata metadata =
      read_msec("region 0101 0102 purple\nlabel 0505,large,-50,subsec Rim\n").value_or(Metadata{});
  EXPECT_EQ(metadata.sectors.at(0).sector,
            (Sector{.labels = {{at(505), "Rim", "", {.size = LabelSize::large, .offset_y = -0.5}}},
                    .regions = {{.path = {at(101), at(102)}, .colour = "purple"}}}));
}

TEST(Msec, IsNeitherProseNorAWorldList) {
  EXPECT_FALSE(read_msec("A few notes.\nThe party is on Tessaly.\n"));
  EXPECT_FALSE(read_msec("Sector Orrery\nBorder        0101 C758887-A     402 Im\n"));
  EXPECT_FALSE(read_msec("Sector\tHex\tUWP\n"));
  EXPECT_FALSE(read_msec("Alpha Station,12\nBeta Station,13\n"));
}

}  // namespace
}  // namespace starlane::formats

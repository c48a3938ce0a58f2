#include "formats/list_writer.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "formats/fixtures.hpp"
#include "formats/metadata_writer.hpp"

namespace starlane::formats {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr auto every_list_format = {ListFormat::columns, ListFormat::tabs, ListFormat::csv};

Galaxy galaxy_of_list(const std::string& text) {
  return load_from_memory({{"a.txt", text}}).galaxy;
}

std::string list_of(const Galaxy& galaxy, const ListOptions& options) {
  return world_list_text(galaxy, *galaxy.sectors().begin(), options);
}

Galaxy written_and_read(const Galaxy& galaxy, ListFormat format) {
  std::vector<MemoryFile> files;
  for (const Sector& sector : galaxy.sectors()) {
    const std::string stem = fmt::format("s{}", files.size());
    const std::string list = stem + std::string(extension_of(format));
    files.push_back(
        {list, world_list_text(galaxy, sector, {.format = format, .with_extras = true})});
    files.push_back({stem + ".xml", valid_metadata_xml(sector, list)});
  }
  return load_from_memory(files).galaxy;
}

void expect_to_come_back(const Galaxy& galaxy) {
  for (const ListFormat format : every_list_format) {
    SCOPED_TRACE(extension_of(format));
    const Galaxy again = written_and_read(galaxy, format);
    ASSERT_EQ(again.worlds().size(), galaxy.worlds().size());
    for (const WorldId id : galaxy.worlds().ids())
      EXPECT_EQ(again.worlds()[id], galaxy.worlds()[id]);
    EXPECT_EQ(again.anomalies(), galaxy.anomalies());
    ASSERT_EQ(again.sectors().size(), galaxy.sectors().size());
    for (const SectorId id : galaxy.sectors().ids())
      EXPECT_TRUE(again.sectors()[id] == galaxy.sectors()[id]) << galaxy.sectors()[id].name;
  }
}

constexpr auto annotated_list =
    "# Orrery\n# 2,1\n# Name: Tlaqr (zh)\n# Drawn by us, for our table\n"
    "Hex,Name,UWP,Remarks,Ex,Rumour,RU,Notes\n"
    "0101,Home,A788899-C,Ri,(D7E+5),\"Pirates, it is said\",1,\n"
    "# The capital, until 1105\n"
    "0902,Away,B000400-9,As Ni,,,77,Ask first\n"
    "# The end\n";

TEST(ListWriter, WritesColumnsAsTravellerMapDoes) {
  const Galaxy galaxy = galaxy_of_list("Hex,Name,UWP,Zone,PBG\n0101,Émile,A788899-C,A,503\n");
  EXPECT_EQ(list_of(galaxy, {.with_description = false}),
            "Hex  Name                 UWP       Remarks              {Ix} (Ex) [Cx] N B Z PBG W A "
            " Stellar\n"
            "---- -------------------- --------- -------------------- ---- ---- ---- - - - --- - "
            "-- -------\n"
            "0101 Émile                A788899-C                                     - - A 503   "
            "--        \n");
}

TEST(ListWriter, ListsSomeSubsectorsByTheirOwnHexes) {
  EXPECT_EQ(list_of(galaxy_of_list(annotated_list), {.format = ListFormat::tabs,
                                                     .with_description = false,
                                                     .with_header = false,
                                                     .subsectors = 0b10,
                                                     .counts_within_subsectors = true}),
            "Orrery\tB\t0102\tAway\tB000400-9\t\tAs Ni\t\t???\t--\t\t\t\t\t\t\n");
}

TEST(ListWriter, AListAloneKeepsItsSectorsNamesAndPlaceWithoutADoubt) {
  const Galaxy galaxy = galaxy_of_list(annotated_list);
  for (const ListFormat format : every_list_format) {
    const Loaded again = load_from_memory({{"b.txt", list_of(galaxy, {.format = format})}});
    EXPECT_TRUE(again.galaxy == galaxy);
    for (const Diagnostic& finding : again.diagnostics)
      EXPECT_THAT(finding.message, Not(HasSubstr("rimward")));
  }
}

TEST(ListWriter, UnusedColumnsAndCommentsComeThroughEveryFormat) {
  const Galaxy galaxy = galaxy_of_list(annotated_list);
  const ListExtras& extras = galaxy.sectors().begin()->original.list;
  EXPECT_THAT(extras.opening_comments,
              ElementsAre("Name: Tlaqr (zh)", "Drawn by us, for our table"));
  EXPECT_THAT(extras.headings, ElementsAre("Rumour", "RU", "Notes"));
  EXPECT_EQ(extras.rows.at({1, 1}).cells.at("Rumour"), "Pirates, it is said");
  EXPECT_THAT(extras.rows.at({9, 2}).comments, ElementsAre("The capital, until 1105"));
  EXPECT_THAT(extras.closing_comments, ElementsAre("The end"));
  for (const ListFormat format : every_list_format)
    EXPECT_EQ(written_and_read(galaxy, format).sectors().begin()->original.list, extras);
  EXPECT_THAT(list_of(galaxy, {}), AllOf(Not(HasSubstr("Pirates")), Not(HasSubstr("capital"))));
}

TEST(ListWriter, ResourceUnitsAreWorkedOutAfreshWhereTheyCanBe) {
  EXPECT_THAT(list_of(galaxy_of_list(annotated_list),
                      {.format = ListFormat::csv,
                       .with_extras = true,
                       .resource_units = [](const World&) { return "6370"; }}),
              AllOf(HasSubstr("said\",6370,\n"), HasSubstr(",77,Ask first\n")));
}

TEST(ListWriter, NoCellOfACsvIsAFormula) {
  const Galaxy galaxy = galaxy_of_list(
      "# sums,=1+1\nHex\tName\tUWP\tRemarks\tGossip\n0101\t=2+2\tA788899-C\tRi\t@me\n"
      "0102\t\"\"\"Quoted\"\"\"\tA788899-C\tRi\t-x\n");
  EXPECT_THAT(list_of(galaxy, {.format = ListFormat::csv, .with_extras = true}),
              AllOf(HasSubstr("\"# sums,=1+1\"\n"), HasSubstr(",\" =2+2\","),
                    HasSubstr(",\" @me\"\n"), HasSubstr(",\" -x\"\n")));
  expect_to_come_back(galaxy);
}

TEST(ListWriter, WhatWasNotUsedMeansNothingInItsNewPlace) {
  Galaxy galaxy = galaxy_of_list(annotated_list);
  std::vector<Sector> sectors = galaxy.sectors();
  sectors[0].original.list = {
      .opening_comments = {"Author: Me", "Name: Other (zh)", "3,4"},
      .headings = {"Zone", "Notes 2", "Ag", "Ni", "Hi"},
      .rows = {{{1, 1}, {{"Subsector C"}, {{"Zone", "R"}, {"Notes 2", "Hi"}, {"Hi", "x"}}}}}};
  expect_to_come_back(Galaxy(sectors, galaxy.worlds()));
}

TEST(ListWriter, EveryFormOfListComesBack) {
  for (const auto& file : form_files()) {
    SCOPED_TRACE(file);
    expect_to_come_back(load({file}).galaxy);
  }
}

TEST(ListWriter, RealSectorsComeBack) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const char* input : {"downloads", "repository"})
    expect_to_come_back(load({testing::shared_dir() / "data" / input}).galaxy);
}

TEST(ValidMetadata, WhatTheSchemaHasNoPlaceForBecomesAComment) {
  const Galaxy galaxy = load_from_memory({{"a.sec", tiny_download("Orrery", "2,1")}, {"a.xml", R"(
<Sector Author="Us" Tags=""><Abbreviation>Orre</Abbreviation><Lore>Old</Lore>stray
  <DataFile Type="SEC" source="Us">a.sec</DataFile><Product Title="Book"/>
  <Subsectors><Subsector Index="A">First</Subsector><Subsector Index="a">Last</Subsector></Subsectors>
  <Borders><Route Start="0101" End="0102">busy</Route></Borders>
  <Labels><Label Hex="0303" WrapLabel="true">Veil</Label></Labels>
</Sector>)"}})
                            .galaxy;
  const std::string xml = valid_metadata_xml(*galaxy.sectors().begin(), "b.csv");
  for (const char* part :
       {R"(<!-- Left out: Author="Us" -->)", R"(<Sector Abbreviation="Orre">)",
        "<!-- Left out: <Lore>Old</Lore> -->", R"(<DataFile Source="Us">b.csv</DataFile>)",
        R"(<Product Title="Book" Publisher="" />)", R"(Left out: <Subsector Index="A">First)",
        "<Routes>\n    <!-- Left out: busy -->", R"(<Label Hex="0303" Color="#FFCC00")"}) {
    EXPECT_THAT(xml, HasSubstr(part));
  }
  expect_to_come_back(galaxy);
}

}  // namespace
}  // namespace starlane::formats

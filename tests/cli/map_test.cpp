#include <fmt/core.h>
#include <gmock/gmock.h>
#include <sys/resource.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/process.hpp"
#include "formats/metadata/metadata.hpp"
#include "render/drawing/colour.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::testing {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsSupersetOf;
using ::testing::Not;

class MapCommand : public ProgramTest {
 protected:
  void write_sector(const std::string& file, const std::string& name, int x,
                    const std::vector<std::pair<std::string, std::string>>& worlds) const {
    std::string text = fmt::format(
        "# {}\n# {},0\n# Subsector A: Twin\n# Subsector B: Twin\n"
        "# Subsector C: ../x\n\nHex\tName\tUWP\tAllegiance\n",
        name, x);
    for (const auto& [hex, world] : worlds)
      text += fmt::format("{}\t{}\tA867877-C\tIm\n", hex, world);
    folder.write("in/" + file, text);
  }

  /// A chain of worlds across the edge from West to East.
  void trade(const std::string& west = "West", const std::string& east = "East") const {
    write_sector("w.sec", west, 0, {{"2620", "</script>"}, {"2920", "A&B"}, {"3220", "Gh!hken"}});
    write_sector("e.sec", east, 1, {{"0319", "Ærø Fjörd"}, {"3040", "Hermit"}});
    output_of({"trade", "in"});
  }

  std::vector<std::string> files_in(const std::string& name) const {
    std::vector<std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder / name)) {
      if (entry.is_regular_file()) files.push_back(entry.path().lexically_relative(folder / name));
    }
    std::ranges::sort(files);
    return files;
  }
};

TEST_F(MapCommand, GivesSectorPdfsAndTheAtlasByDefault) {
  trade();
  EXPECT_THAT(output_of({"map"}), HasSubstr("maps/atlas/index.html"));
  EXPECT_THAT(files_in("maps"), IsSupersetOf({"East.pdf", "West.pdf", "atlas/index.html"}));
  EXPECT_THAT(poppler("pdfinfo maps/West.pdf"), HasSubstr("(A4)"));
  EXPECT_THAT(poppler("pdftotext -raw maps/East.pdf -"), HasSubstr("Ærø Fjörd"));
  const std::string west = poppler("pdftotext -raw maps/West.pdf -");
  for (const char* name : {"</script>", "A&B", "Gh!hken"}) EXPECT_THAT(west, HasSubstr(name));
}

TEST_F(MapCommand, DrawsOnlyTheSectorsNamed) {
  trade();
  output_of({"map", "--sector", "east"});
  EXPECT_THAT(files_in("maps"), ElementsAre("East.pdf"));
  EXPECT_TRUE(refused(run({"map", "--sector", "Weest"}), "did you mean \"West\""));
}

TEST_F(MapCommand, KeepsLigaturesAndOtherAlphabetsSearchable) {
  write_sector("w.sec", "West", 0, {{"0505", "Offing"}, {"1010", "Звезда"}, {"1515", "Ωκεανός"}});
  output_of({"trade", "in"});
  output_of({"map", "--as", "pdf"});
  const std::string text = poppler("pdftotext -raw maps/West.pdf -");
  for (const char* name : {"Offing", "Звезда", "Ωκεανός"}) EXPECT_THAT(text, HasSubstr(name));
}

TEST_F(MapCommand, GivesAwkwardNamesDistinctFilesInsideTheFolder) {
  trade("../x", "../X");
  const auto listed =
      nlohmann::json::parse(output_of({"map", "--out", "deep/er", "--as", "pdf,xml", "--scope",
                                       "sector,subsector", "--format", "json"}));
  EXPECT_EQ(listed.size(), 2 * (1 + 16 + 1));
  EXPECT_EQ(files_in("deep/er").size(), listed.size());
  EXPECT_EQ(files_in("deep").size(), listed.size());
}

TEST_F(MapCommand, KeepsThePosterApartFromASectorOfThatName) {
  trade("poster");
  output_of({"map", "--as", "svg,png", "--scope", "sector,region", "--set", "map.dpi=20", "--set",
             "map.poster_dpi=20"});
  EXPECT_THAT(files_in("maps"), ElementsAre("East.png", "East.svg", "poster 2.png", "poster 2.svg",
                                            "poster.png", "poster.svg"));
}

TEST_F(MapCommand, BindsABookWithBookmarks) {
  trade();
  output_of({"map", "--as", "pdf", "--scope", "sector,subsector", "--bind", "--paper", "letter"});
  EXPECT_THAT(poppler("pdfinfo maps/book.pdf | tr -s ' '"),
              ::testing::AllOf(HasSubstr("Pages: 34\n"), HasSubstr("(letter)")));
  const std::string outline = poppler("pdftohtml -xml -i -stdout -l 1 maps/book.pdf | tr -d '\\n'");
  EXPECT_THAT(outline, HasSubstr(R"(<item page="18">East</item><outline><item page="19">Twin<)"));
}

TEST_F(MapCommand, ThreadsChangeNoByte) {
  trade();
  output_of({"map", "--as", "pdf,svg,html", "--out", "one", "--threads", "1"});
  output_of({"map", "--as", "pdf,svg,html", "--out", "four", "--threads", "4"});
  ASSERT_EQ(files_in("one"), files_in("four"));
  for (const std::string& file : files_in("one")) {
    EXPECT_TRUE(read_file(folder / "one" / file) == read_file(folder / "four" / file)) << file;
  }
}

TEST_F(MapCommand, ExportsMetadataThatReadsBackWithTheLinksAcrossTheEdge) {
  trade();
  output_of({"map", "--as", "xml", "--min-volume", "1"});
  const std::string xml = read_file(folder / "maps/metadata/West.xml");
  EXPECT_THAT(xml, HasSubstr(R"(<Route Start="3220" End="0319" EndOffsetX="1")"));
  EXPECT_THAT(read_file(folder / "maps/metadata/East.xml"),
              HasSubstr(R"(<Route Start="3220" StartOffsetX="-1" End="0319")"));

  folder.write("in/w.xml", xml);
  const Galaxy galaxy = formats::load({folder / "in"}).galaxy;
  std::vector<std::pair<Hex, Hex>> routes;
  for (const ChartedRoute& route : galaxy.sectors().front().routes) {
    routes.emplace_back(route.from, route.to);
  }
  EXPECT_EQ(routes.size(), 3U);
  EXPECT_THAT(routes, Contains(std::pair(to_hex({0, 0}, {32, 20}), to_hex({1, 0}, {3, 19}))));

  output_of({"trade", "in"});
  output_of({"map", "--as", "xml", "--min-volume", "1"});
  EXPECT_EQ(read_file(folder / "maps/metadata/West.xml"), xml) << "routes must not pile up";
}

TEST_F(MapCommand, ExportsAllThatTheMetadataSaidWithTheHeaviestLinksBrightest) {
  const std::string said = R"(<Region Color="Purple" Seen="1104">0303 0304</Region>)";
  const std::string stock = R"(<Border Allegiance="ZzZz">0505</Border>)";
  folder.write("one/a.csv",
               "Hex,UWP,PBG\n0101,A867A54-F,901\n0102,A867A54-F,901\n0103,C867654-8,101\n");
  folder.write("one/a.xml",
               "<Sector><Name>Orrery</Name><Regions>" + said + "</Regions><Borders>" + stock +
                   "</Borders><Stylesheet>route { style: dotted }</Stylesheet></Sector>");
  output_of({"trade", "one", "--min-btn", "8"});
  std::filesystem::remove_all(folder / "one");
  output_of({"map", "--as", "xml", "--min-volume", "1"});
  const std::string xml = read_file(folder / "maps/metadata/Orrery.xml");
  EXPECT_THAT(xml, HasSubstr(said));
  EXPECT_THAT(xml, HasSubstr(stock));

  const auto routes =
      formats::read_xml_metadata(xml).value_or(formats::Metadata{}).sectors.at(0).sector.routes;
  ASSERT_GE(routes.size(), 2U);
  const auto [light, heavy] = std::ranges::minmax(routes, {}, &ChartedRoute::width);
  const auto brightness = [](const ChartedRoute& route) {
    return render::lightness(render::parse_colour(route.colour).value_or(render::Colour{}));
  };
  EXPECT_GT(brightness(heavy), brightness(light));
  EXPECT_GT(brightness(heavy), 0.8);
  EXPECT_EQ(heavy.style, LineStyle::solid) << "whatever the stylesheet says of routes";
}

TEST_F(MapCommand, HighlightsATradeRoute) {
  trade();
  output_of({"map", "--as", "pdf", "--from", "gh!hken", "--to", "West 2620"});
  EXPECT_THAT(poppler("pdftotext -raw maps/West.pdf -"), HasSubstr("Gh!hken › A&B › </script>"));
  const Outcome none = run({"map", "--from", "Hermit", "--to", "A&B"});
  EXPECT_EQ(none.status, 1);
  EXPECT_THAT(none.err, HasSubstr("do not trade"));
}

TEST_F(MapCommand, ComparesTwoRuns) {
  trade();
  output_of({"trade", "in", "--close", "Gh!hken"});
  output_of({"map", "--as", "pdf", "--compare", "1"});
  const std::string text = poppler("pdftotext -raw maps/West.pdf -");
  EXPECT_THAT(text, HasSubstr("run 2 against run 1"));
  EXPECT_THAT(text, HasSubstr("Change in credits"));
}

TEST_F(MapCommand, AFailedWriteLeavesTheOldFilesAndNoHalfOnes) {
  trade();
  folder.write("maps/West.pdf", "old");
  const Outcome outcome = Process(folder.path(), {"map", "--as", "pdf"}, [] {
                            // Enough for SQLite's shared memory, but not for a map.
                            const rlimit limit{33'000, 33'000};
                            setrlimit(RLIMIT_FSIZE, &limit);
                          }).wait();
  EXPECT_TRUE(refused(outcome, "cannot write maps/West.pdf"));
  EXPECT_THAT(files_in("maps"), ElementsAre("West.pdf"));
  EXPECT_EQ(read_file(folder / "maps/West.pdf"), "old");
}

TEST_F(MapCommand, RefusesWhatItCannotDo) {
  EXPECT_TRUE(refused(run({"map"}), "starlane.db"));
  trade();
  EXPECT_TRUE(refused(run({"map", "--out", "in/w.sec"}), "in/w.sec"));
  EXPECT_TRUE(refused(run({"map", "--as", "gif"}), "gif"));
  EXPECT_TRUE(refused(run({"map", "--from", "Hermit"}), "--to"));
  EXPECT_TRUE(refused(run({"map", "--compare", "7"}), "7"));
  EXPECT_TRUE(refused(run({"map", "--paper", "a9"}), "a9"));
  EXPECT_TRUE(refused(run({"map", "--set", "map.dark.ink=inky"}), "map.dark.ink"));
  EXPECT_TRUE(refused(run({"map", "--set", "map.light.volumes=[]"}), "at least one colour"));
  EXPECT_THAT(files_in("."), Not(Contains(HasSubstr("maps"))));
}

}  // namespace
}  // namespace starlane::testing

#include <gmock/gmock.h>

#include "formats/fixtures.hpp"

namespace starlane::formats {
namespace {

using ::testing::ElementsAre;

std::vector<std::string> worlds_of_form(const std::filesystem::path& file) {
  // By itself, since some forms share a stem.
  const MemoryFile alone{file.filename(), testing::read_file(file)};
  const Galaxy galaxy = load_from_memory({alone}, {.allegiance_codes = {"Im", "Na", "Zh"}}).galaxy;
  std::vector<std::string> worlds;
  for (const World& world : galaxy.worlds()) worlds.push_back(spelt_out(world));
  for (const World& world : galaxy.anomalies()) worlds.push_back("anomaly " + spelt_out(world));
  return worlds;
}

std::vector<std::string> clean_worlds(const std::string& kind) {
  return worlds_of_form(testing::source_dir() / "tests/formats/forms" / kind / "clean.tab");
}

TEST(Forms, EachGivesTheWorldsOfItsCleanTwin) {
  const auto files = form_files();
  ASSERT_GT(files.size(), 80);
  for (const auto& file : files) {
    SCOPED_TRACE(file);
    EXPECT_NO_THROW(EXPECT_EQ(worlds_of_form(file), clean_worlds(file.parent_path().filename())));
  }
}

TEST(Forms, TheCleanLayoutSaysWhatItShould) {
  EXPECT_THAT(clean_worlds("layouts"),
              ElementsAre("0101|Tessaly|A867654-C|NS|Ag Ni Ri|G|503|Im|G2 V",
                          "0103|Café Noir|B5409A8-9|N|De Hi In Po|A|714|Im|K1 V M3 V",
                          "0205|Brindle Rock|E200100-7||Lo Va|R|020|Na|M0 V",
                          "0307|Øster|C758887-A|S||G|402|Zh|F9 II",
                          "0508|Hollowmere|X758850-3|||R|100|K1|M7 III",
                          "0810|Quill|A9D6888-D|KM||A|003|Zh|A5 V"));
}

TEST(Forms, PlaceholdersAreKeptAndAnomaliesSetAside) {
  EXPECT_THAT(clean_worlds("placeholders"),
              ElementsAre("0101|Blur|???????-?|||G|???|Na|", "0102|Dot|XXXXXXX-X|||G|XXX|Na|",
                          "0103|Half|BX30000-?||Ba De Po|G|?04|Na|M2 V",
                          "anomaly 0104|Beacon|???????-?||{Anomaly} {Fuel}|G|???|--|"));
}

TEST(Forms, SophontNotesAreKeptAsWritten) {
  EXPECT_THAT(clean_worlds("sophonts").front(),
              ::testing::HasSubstr("|(Two Words)4 Di(Old Ones) [Major]|"));
}

}  // namespace
}  // namespace starlane::formats

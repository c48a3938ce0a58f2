#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <string>

#include "cli/process.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class BordersAfterEdits : public ProgramTest {
 protected:
  BordersAfterEdits() {
    write_worlds("ImDd");
    folder.write("in/Home.xml", R"(<Sector><Name>Home</Name><Borders>
        <Border Allegiance="ZhIN" Source="Us">0501 0502 0501</Border>
        <Border Allegiance="ImDd" ShowLabel="false" Label="Ours">0503 0504 0505 0504 0503</Border>
        <Border Allegiance="SwCf">2020 2021</Border></Borders></Sector>)");
    output_of({"trade", "in"});
    output_of({"trade", "--run", "1", "--edit", "Ruby", "allegiance=ZhIN"});
  }

  void write_worlds(const std::string& ruby) const {
    folder.write("in/Home.tab",
                 "Hex\tName\tUWP\tAllegiance\n0502\tClan\tA867877-C\tZhIN\n"
                 "0504\tLysen\tA867877-C\tImDd\n2020\tGram\tA867877-C\tSwCf\n"
                 "0503\tRuby\tA867877-C\t" +
                     ruby + '\n');
  }

  std::string metadata_of(const std::string& run) const {
    output_of({"map", "--run", run, "--as", "xml"});
    const std::string xml = read_file(folder / "maps/metadata/Home.xml");
    return xml.substr(0, xml.find("</Borders>"));
  }
};

TEST_F(BordersAfterEdits, AreExportedWithTheirAuthorsAttributesAndOutliveTheBaseRun) {
  output_of({"runs", "delete", "1"});
  EXPECT_THAT(
      metadata_of("2"),
      AllOf(HasSubstr(R"(Source="Us" LabelPosition="0502">0501 0502 0503 0502 0501</Border>)"),
            HasSubstr(R"(ShowLabel="false" Label="Ours">0504 0505 0504</Border>)"),
            HasSubstr(R"(<Border Allegiance="SwCf">2020 2021</Border>)")));
}

TEST_F(BordersAfterEdits, AreTheAuthorsAgainOnceTheEditIsUndone) {
  output_of({"trade", "--run", "2", "--edit", "Ruby", "allegiance=ImDv"});
  EXPECT_EQ(metadata_of("3"), metadata_of("1"));
  EXPECT_EQ(json::parse(output_of({"diff", "1", "3", "--format", "json"}))["handovers"],
            json::array());
  EXPECT_THAT(output_of({"diff", "1", "3"}), Not(HasSubstr("changed hands")));
}

TEST_F(BordersAfterEdits, DiffSaysWhatChangedHands) {
  EXPECT_THAT(output_of({"diff", "1", "2"}),
              HasSubstr("1 world changed hands\n  Third Imperium to Zhodani Consulate  Ruby"));
  output_of({"trade", "--run", "2", "--edit", "Gram", "allegiance=NaHu"});
  EXPECT_EQ(json::parse(output_of({"diff", "3", "2", "--only", "handovers", "--format", "json"})),
            json::parse(R"([{"name": "Gram", "sector": "Home", "hex": "2020", "from": null,
                "to": "Sword Worlds Confederation", "before": "NaHu", "after": "SwCf"}])"));
}

TEST_F(BordersAfterEdits, AnEditInTheFileGivesTheSameGalaxyWithTheAuthorsBorders) {
  write_worlds("ZhIN");
  output_of({"trade", "in", "--set", "store.reheat_run=2"});
  EXPECT_EQ(metadata_of("3"), metadata_of("1"));
  EXPECT_THAT(output_of({"diff", "1", "3"}), HasSubstr("1 world changed hands"));
}

}  // namespace
}  // namespace starlane::testing

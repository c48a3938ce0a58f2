#include "formats/worlds/edit.hpp"

#include <gmock/gmock.h>

#include <map>

#include "formats/fixtures.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

using TabCells = std::map<std::string, std::string>;

const TabCells tessaly = {{"hex", "0101"}, {"name", "Tessaly"},  {"uwp", "A867654-C"},
                          {"bases", "NS"}, {"remarks", "Ni Cp"}, {"zone", "A"},
                          {"pbg", "503"},  {"allegiance", "Im"}, {"{Ix}", "{ 2 }"}};

World from_tab_file(const TabCells& cells, const LoadOptions& options = {}) {
  std::string header;
  std::string row;
  for (const auto& [heading, cell] : cells) {
    header += heading + '\t';
    row += cell + '\t';
  }
  return load_from_memory({{"a.tab", header + '\n' + row + '\n'}}, options).galaxy.worlds().at(0);
}

TEST(Edit, GivesWhatTheSameEditToTheFileGives) {
  const std::multimap<std::string, std::string> edits = {
      {"name", " New  Hope "}, {"name", "0101"},    {"uwp", "b564500-12"}, {"bases", "Way, Naval"},
      {"bases", "-"},          {"bases", "F"},      {"remarks", "AG, ri"}, {"remarks", ""},
      {"zone", "red"},         {"zone", ""},        {"pbg", "20"},         {"pbg", ""},
      {"allegiance", ""},      {"allegiance", "Zh"}};
  for (const auto& [field, text] : edits) {
    World world = from_tab_file(tessaly);
    set_field(world, field, text);
    TabCells edited = tessaly;
    edited[field] = text;
    EXPECT_EQ(world, from_tab_file(edited)) << field;
    EXPECT_NE(world, from_tab_file(tessaly)) << field;
  }
}

TEST(Edit, SaysWhatIsWrongAndChangesNothing) {
  World world = from_tab_file(tessaly);
  EXPECT_THAT([&] { set_field(world, "uwp", "A86"); },
              ThrowsMessage<Error>(HasSubstr("cannot read the UWP \"A86\"")));
  EXPECT_THAT([&] { set_field(world, "hex", "0202"); },
              ThrowsMessage<Error>(HasSubstr("no field \"hex\"")));
  EXPECT_EQ(world, from_tab_file(tessaly));
}

TEST(Edit, DerivesTradeCodesAsTheSettingDoes) {
  World world = from_tab_file(tessaly);
  derive_trade_codes(world);
  EXPECT_EQ(world.remarks, "Ag Ri Ni Cp");
  EXPECT_EQ(world, from_tab_file(tessaly, {.derive_trade_codes = true}));
}

}  // namespace
}  // namespace starlane::formats

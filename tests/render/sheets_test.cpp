#include "render/sheets.hpp"

#include <gmock/gmock.h>

#include "render/drawn.hpp"
#include "support/files.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

struct Drawn {
  std::vector<std::string> files;  ///< Below the folder.
  std::vector<std::string> warnings;
};

Drawn draw_as_svg(const Galaxy& galaxy, SheetOrder order) {
  const TempDir folder;
  order.folder = folder.path();
  order.formats = {PictureFormat::svg};
  Drawn drawn;
  const auto warn = [&](std::string_view warning) { drawn.warnings.emplace_back(warning); };
  for (const auto& file : write_sheets({{galaxy}, map_options()}, order, [](auto, auto) {}, warn)) {
    EXPECT_TRUE(exists(file)) << file;
    drawn.files.push_back(file.lexically_relative(folder.path()).generic_string());
  }
  return drawn;
}

TEST(Sheets, OfSingleSubsectorsLeaveOutAllThatIsNotNamed) {
  const Galaxy galaxy = west_and_east({});
  const std::set<SubsectorPosition> two{{{1, 0}, 2}, {{1, 0}, 15}};
  for (const Scope scope : {Scope::sector, Scope::subsector}) {
    EXPECT_EQ(draw_as_svg(galaxy, {.scopes = {scope}, .subsectors = two}).files,
              (std::vector<std::string>{"subsectors/East/C.svg", "subsectors/East/P.svg"}));
  }
  EXPECT_EQ(
      draw_as_svg(galaxy,
                  {.scopes = {Scope::sector}, .sectors = {{0, 0}}, .subsectors = {{{1, 0}, 2}}})
          .files,
      (std::vector<std::string>{"West.svg", "subsectors/East/C.svg"}));
}

TEST(Sheets, WarnOnceOfLettersThatNoFontHas) {
  const auto warnings_for = [](const char* name) {
    const Galaxy galaxy = west_and_east(
        {trading_world(to_hex({0, 0}, {2, 2}), name), trading_world(to_hex({0, 0}, {9, 2}), name)});
    return draw_as_svg(galaxy, {.subsectors = {{{0, 0}, 0}, {{0, 0}, 1}}}).warnings;
  };
  // Unicode has assigned nothing in plane 5.
  EXPECT_THAT(warnings_for("Odd\U00050000"),
              ::testing::ElementsAre(::testing::HasSubstr("letters of \"Odd\U00050000\", so")));
  EXPECT_TRUE(warnings_for("Ærø").empty());
}

}  // namespace
}  // namespace starlane::render

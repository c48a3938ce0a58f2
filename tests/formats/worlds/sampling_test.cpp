#include "formats/worlds/sampling.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <array>
#include <cstddef>
#include <random>
#include <string>
#include <string_view>

namespace starlane::formats {
namespace {

/// What a few rows of a list have in place of the usual.
struct RareCells {
  std::string_view bases = "N", remarks = "Ag Ni", zone, note;
};

Strips long_legacy_list(const RareCells& rare, unsigned one_in) {
  constexpr std::array usual_remarks{"Ag Ni", "Lo Ni Po", "", "Ri", "Hi In"};
  std::mt19937 random(one_in);
  Strips strips{.starts = {0, 14, 19, 30, 32, 35, 38, 41, 48, 51, 55, 58, 61, 64}};
  for (std::size_t row = 0; row < 300; ++row) {
    const RareCells usual{.bases = random() % 5 == 0 ? "S" : "",
                          .remarks = usual_remarks[random() % usual_remarks.size()]};
    const RareCells& cells = row % one_in == one_in - 1 ? rare : usual;
    const auto letter = [&] { return static_cast<char>('a' + (random() % 26)); };
    const std::string name{'T', 'a', letter(), letter(), letter(), letter()};
    strips.rows.push_back(fmt::format("{:14}{:02}{:02} B{}64500-B  {:2}{:16}{:3}503 Im G2 V  {}",
                                      name, 1 + (row / 10), 1 + (row % 10), 1 + (row % 9),
                                      cells.bases, cells.remarks, cells.zone, cells.note));
  }
  return strips;
}

TEST(Sampling, FindsAColumnThatOnlyOneRowOfALongListUses) {
  const Layout layout =
      layout_by_sample(long_legacy_list({.zone = "R"}, 173), {}).value_or(Layout());
  EXPECT_TRUE(layout.has(Field::zone));
}

TEST(Sampling, GivesTheLayoutOfAllRowsOrNone) {
  int settled = 0;
  int left_open = 0;
  for (const RareCells& rare : std::to_array<RareCells>({{},
                                                         {.bases = "A"},
                                                         {.bases = "G"},
                                                         {.bases = "T"},
                                                         {.remarks = "Ag Ni R"},
                                                         {.remarks = "Ag Amber"},
                                                         {.remarks = "Ag Ni Cp O:0101"},
                                                         {.zone = "A"},
                                                         {.zone = "F"},
                                                         {.note = "old ruins"}})) {
    for (const unsigned one_in : {1, 3, 11, 97}) {
      const Strips strips = long_legacy_list(rare, one_in);
      const auto layout = layout_by_sample(strips, {});
      ++(layout ? settled : left_open);
      EXPECT_TRUE(!layout || layout == label(strips, {}).layout) << strips.rows[one_in - 1];
    }
  }
  EXPECT_GT(settled, 10);
  EXPECT_GT(left_open, 3);
}

}  // namespace
}  // namespace starlane::formats

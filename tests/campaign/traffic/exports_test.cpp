#include "campaign/traffic/exports.hpp"

#include <gmock/gmock.h>

#include <cstdint>
#include <map>
#include <string>

#include "campaign/campaign.hpp"
#include "trading/settings.hpp"

namespace starlane::campaign {
namespace {

/// How often each good comes up in 4,000 draws.
std::map<std::string, int> exports_drawn(const std::string& uwp, const std::string& remarks) {
  const trading::Book book = trading::read_book(Campaign{}.settings, [](std::string_view) {});
  World world;
  world.uwp = uwp;
  world.remarks = remarks;
  const Exports exports(book, world);
  std::map<std::string, int> drawn;
  for (std::int64_t ship = 0; ship < 4000; ++ship) {
    if (const auto good = exports.draw(dice::FixedDice({}, {}, {}).about(ship)))
      ++drawn[book.table.goods[*good].name];
  }
  return drawn;
}

TEST(Exports, AreTheLawfulGoodsThatAreCheapThereTheCheapestMostOften) {
  using ::testing::Key;
  const std::map<std::string, int> drawn = exports_drawn("B000500-9", "As");
  ASSERT_THAT(drawn, ::testing::ElementsAre(Key("Precious Metals"), Key("Radioactives"),
                                            Key("Uncommon Unrefined Ores")));
  EXPECT_NEAR(drawn.at("Precious Metals"), 4000.0 * 3 / 7, 120);
  EXPECT_FALSE(exports_drawn("B867600-9", "Ag Ga").contains("Illicit Luxury Goods"));
}

TEST(Exports, AreTheBasicGoodsWhereNothingIsCheapAndNoneWithoutPeople) {
  const std::map<std::string, int> drawn = exports_drawn("B867700-9", "");
  EXPECT_EQ(drawn.size(), 6);
  EXPECT_THAT(drawn, ::testing::Each(::testing::Key(::testing::StartsWith("Basic"))));
  EXPECT_THAT(exports_drawn("B000000-9", "As"), ::testing::IsEmpty());
}

}  // namespace
}  // namespace starlane::campaign

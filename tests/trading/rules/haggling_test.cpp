#include "trading/rules/haggling.hpp"

#include <gtest/gtest.h>

#include "trading/books.hpp"

namespace starlane::trading {
namespace {

using testing::usual_book;
using testing::world_like;

Bargain bargain_for(const char* good, Side side, const World& world, Brokerage brokerage = {}) {
  return Marketplace(usual_book(), world, brokerage).bargain(side, usual_book().table.find(good));
}

TEST(Haggling, CheapnessIsTheGreatestMatchLessTheGreatestAgainst) {
  // Cheap on Ag+3 and Ni+2, dear on Na+1 and Ri+2.
  const World world = world_like("C566577-9", "Ag Ni Ri");
  EXPECT_EQ(bargain_for("Textiles", Side::buying, world).modifier(), 1);
  EXPECT_EQ(bargain_for("Textiles", Side::selling, world).modifier(), -1);
  EXPECT_EQ(bargain_for("Textiles", Side::selling, world, {.crew_skill = 2}).modifier(), 1);
}

TEST(Haggling, TechLevelTwelveIsHighTechAndAnOceanIsWater) {
  const auto cheapness = [](const World& world) {
    return bargain_for("Pharmaceuticals", Side::buying, world).modifier();
  };
  EXPECT_EQ(cheapness(world_like("A566777-B")), 0);
  EXPECT_EQ(cheapness(world_like("A566777-C")), 3);
  EXPECT_EQ(cheapness(world_like("AA6A777-B", "Oc")), 2);
}

TEST(Haggling, ResultsBeyondTheTableCountAsItsEnds) {
  const World world = world_like("A566777-9");
  EXPECT_EQ(bargain_for("Textiles", Side::buying, world, {.crew_skill = 9}).percent(12), 20);
  EXPECT_EQ(bargain_for("Textiles", Side::selling, world, {.crew_skill = -3}).percent(2), 40);
}

TEST(Haggling, AMeanPriceIsExactOverTheDice) {
  // Over the 36 falls of 2D, the percentages for buying add up to 4,160.
  EXPECT_EQ(bargain_for("Basic Electronics", Side::buying, world_like("A566777-9")).mean_price(),
            Credits{25'000 * 4160 / 3600});
}

TEST(Haggling, AHiredBrokerIsTheBestOfThePortAndTakesAFeeBothWays) {
  const World world = world_like("C566777-9");
  const Brokerage hiring{.crew_skill = 1, .to_hire = 4};
  // Skill 2 at class C turns a 6 into an 8, the base price of 25,000.
  EXPECT_EQ(bargain_for("Basic Electronics", Side::buying, world, hiring).price(6),
            Credits{27'500});
  EXPECT_EQ(bargain_for("Basic Electronics", Side::selling, world, hiring).price(6),
            Credits{22'500});
  const Broker own = broker_at(usual_book().haggling, hiring, 'X');
  EXPECT_FALSE(own.is_hired);
  EXPECT_EQ(own.skill, 1);
}

}  // namespace
}  // namespace starlane::trading

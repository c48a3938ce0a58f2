#include "sample/generator.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "sample/downloads.hpp"
#include "sample/files.hpp"

namespace starlane::sample {
namespace {

TEST(Sample, ShippedFilesAreWhatTheGeneratorMakes) {
  std::map<std::string, std::string> shipped;
  for (const auto& [name, content] : files()) shipped.emplace(name, content);
  EXPECT_TRUE(shipped == as_downloads(generate_galaxy(shipped_blueprint)))
      << "empty data/sample/ of sectors and build the target sample_data";
}

TEST(Sample, HasFourAdjoiningSectorsWithBordersAndRoutes) {
  const Galaxy galaxy = generate_galaxy(shipped_blueprint);
  ASSERT_EQ(galaxy.sectors().size(), 4U);
  for (const Sector& sector : galaxy.sectors()) {
    EXPECT_TRUE(sector.position.x / 2 == 0 && sector.position.y / 2 == 0) << sector.name;
    EXPECT_FALSE(sector.borders.empty()) << sector.name;
    EXPECT_FALSE(sector.routes.empty()) << sector.name;
  }
}

TEST(Sample, NamesEveryWorldDifferently) {
  const Galaxy galaxy = generate_galaxy(shipped_blueprint);
  std::set<std::string> names;
  for (const World& world : galaxy.worlds()) EXPECT_TRUE(names.insert(world.name).second);
}

TEST(Generator, TradeCodesMatchProfiles) {
  const Galaxy galaxy = generate_galaxy({.seed = 3, .columns = 32, .rows = 40});
  for (const World& world : galaxy.worlds()) {
    const Profile profile = profile_of(world);
    EXPECT_EQ(has_code(world, "Hi"), profile.population >= 9) << world.uwp;
    EXPECT_EQ(has_code(world, "Ba"), profile.population == 0) << world.uwp;
    EXPECT_EQ(has_code(world, "Va"), profile.atmosphere == 0) << world.uwp;
  }
}

TEST(Generator, TheSeedAloneDecides) {
  const Blueprint blueprint{.seed = 5, .columns = 14, .rows = 14};
  EXPECT_EQ(generate_galaxy(blueprint), generate_galaxy(blueprint));
  EXPECT_NE(generate_galaxy(blueprint), generate_galaxy({.seed = 6, .columns = 14, .rows = 14}));
}

TEST(Generator, SmallGalaxiesAreStillVaried) {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const Galaxy galaxy = generate_galaxy({.seed = seed, .columns = 14, .rows = 14});
    std::set<std::string> allegiances;
    for (const World& world : galaxy.worlds()) allegiances.insert(world.allegiance);
    const auto populous = [](const World& world) { return profile_of(world).population >= 7; };
    EXPECT_GE(galaxy.worlds().size(), 45U) << seed;
    EXPECT_GE(allegiances.size(), 3U) << seed;
    EXPECT_GE(std::ranges::count_if(galaxy.worlds(), populous), 8) << seed;
  }
}

TEST(Generator, TakesAnAreaOfOneHex) {
  EXPECT_EQ(generate_galaxy({.columns = 1, .rows = 1}).sectors().size(), 1U);
}

}  // namespace
}  // namespace starlane::sample

#include "creation/new_sectors.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "creation/created.hpp"
#include "formats/memory_check.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "sample/downloads.hpp"
#include "support/files.hpp"
#include "text/fold.hpp"

namespace starlane::creation {
namespace {

using ::testing::IsEmpty;

formats::Loaded written_and_checked(const Galaxy& galaxy) {
  std::vector<formats::MemoryFile> files;
  for (const auto& [name, content] : sample::as_downloads(galaxy)) files.push_back({name, content});
  std::vector<std::string> unplaced;
  return formats::check_in_memory(files, {.threads = 1}, unplaced);
}

std::vector<std::string> findings_in(const formats::Loaded& loaded) {
  std::vector<std::string> findings;
  findings.reserve(loaded.diagnostics.size());
  for (const formats::Diagnostic& each : loaded.diagnostics) findings.push_back(to_string(each));
  return findings;
}

void expect_borders_around_their_worlds(const Galaxy& galaxy) {
  const Charted charted(galaxy);
  for (const World& world : galaxy.worlds()) {
    const territory::Holding* holder = charted.chart.holder(world.hex);
    ASSERT_EQ(holder != nullptr ? holder->polity : "", charted.polities.of(world)) << world.name;
  }
}

TEST(NewSectors, ReadBackAsTheyWereMadeWithoutAWarningOrANote) {
  const std::vector<std::vector<std::string>> variants{
      {},
      {"rifts=3", "density=cluster", "polities=32", "claimed_percent=100"},
      {"density=rift"},
      {"density=0"},
      {"checks.pirate_base.needs=2", "checks.pirate_base.beside_navy=true", "density=sparse"},
      {"population.most=0", "density=sparse"}};
  for (int seed = 0; const auto& assignments : variants) {
    const Galaxy galaxy = created(++seed, {2, 1}, rules_with(assignments));
    const formats::Loaded read = written_and_checked(galaxy);
    if (galaxy.worlds().empty()) continue;  // `check` rightly remarks on that.
    EXPECT_THAT(findings_in(read), IsEmpty()) << seed;
    EXPECT_TRUE(read.galaxy == galaxy) << seed;
  }
}

TEST(NewSectors, HaveJustTheTradeCodesThatTheirProfilesImply) {
  const Galaxy galaxy = created(3);
  for (const World& world : galaxy.worlds()) {
    const std::string implied = formats::codes_implied_by(world.uwp);
    ASSERT_TRUE(world.remarks.starts_with(implied)) << world.uwp;
    EXPECT_THAT(world.remarks.substr(implied.size()), ::testing::MatchesRegex(" ?(C[px])?"));
  }
}

TEST(NewSectors, HaveBordersAroundJustTheWorldsOfEachPolity) {
  for (int seed = 1; seed <= 6; ++seed) {
    SCOPED_TRACE(seed);
    const std::string crowding = seed % 2 == 0 ? "polities=4" : "polities=24";
    expect_borders_around_their_worlds(
        created(seed, {2, 1}, rules_with({"rifts=2", "claimed_percent=75", crowding})));
  }
}

TEST(NewSectors, GiveEachPolityOneCapitalAndAName) {
  const Galaxy galaxy = created(8, {2, 2});
  std::map<std::string, int> capitals;
  std::size_t aligned = 0;
  for (const World& world : galaxy.worlds()) {
    EXPECT_TRUE(galaxy.sector_of(world.hex).allegiances.contains(world.allegiance));
    if (world.allegiance.starts_with("Na")) continue;
    ++aligned;
    capitals[world.allegiance] += has_code(world, "Cx") ? 1 : 0;
  }
  EXPECT_EQ(capitals.size(), 16U);
  EXPECT_THAT(capitals, ::testing::Each(::testing::Pair(::testing::_, 1)));
  EXPECT_THAT(100 * aligned / galaxy.worlds().size(),
              ::testing::AllOf(::testing::Ge(45U), ::testing::Le(65U)));
}

TEST(NewSectors, HaveNoNameTwiceEvenInOneStyle) {
  const Galaxy galaxy = created(2, {3, 2}, rules_with({"style=island"}));
  std::set<std::string> names;
  for (const World& world : galaxy.worlds())
    EXPECT_TRUE(names.insert(text::fold(world.name)).second) << world.name;
  for (const Sector& sector : galaxy.sectors()) {
    EXPECT_TRUE(names.insert(text::fold(sector.name)).second);
    for (const std::string& name : sector.subsector_names)
      EXPECT_TRUE(names.insert(text::fold(name)).second) << name;
  }
}

TEST(NewSectors, KeepTheirDigitsInALargerOrDenserBlock) {
  const Galaxy small = created(5, {}, rules_with({"density=sparse"}));
  const Galaxy large = created(5, {2, 1}, rules_with({"polities=9", "style=alien"}));
  for (const World& world : small.worlds()) {
    const World& twin = large.worlds()[large.world_at(world.hex).value_or(WorldId{0})];
    EXPECT_EQ(world.uwp + world.pbg + world.stars, twin.uwp + twin.pbg + twin.stars);
  }
  EXPECT_TRUE(created(5) == created(5));
  EXPECT_FALSE(created(5) == created(6));
}

TEST(NewSectors, FollowTheDensityOfEachSubsector) {
  const Galaxy galaxy = created(
      4, {}, rules_with({"density=0", "subsector_densities.C=100", "subsector_densities.p=dense"}));
  std::map<int, int> worlds;
  for (const World& world : galaxy.worlds()) ++worlds[subsector_position(world.hex).index];
  EXPECT_EQ(worlds.size(), 2U);
  EXPECT_EQ(worlds[2], 80);
  EXPECT_NEAR(worlds[15], 54, 15);
}

TEST(NewSectors, HaveRiftsThatAreNamedAndEmpty) {
  const Galaxy galaxy = created(4, {}, rules_with({"density=100", "rifts=1", "rift_density=0"}));
  const std::vector<MapLabel>& labels = galaxy.sectors().front().labels;
  ASSERT_EQ(labels.size(), 1U);
  EXPECT_THAT(labels[0].text, ::testing::EndsWith(" Rift"));
  EXPECT_THAT(galaxy.worlds().size(), ::testing::AllOf(::testing::Gt(900U), ::testing::Lt(1230U)));
  for (const World& world : galaxy.worlds())
    EXPECT_GT(distance(world.hex, labels[0].hex), Parsecs{1});
}

TEST(NewSectors, MayBeOneSubsector) {
  const Charted nothing({});
  const Galaxy galaxy =
      create_sectors({{7}, {{-2, 3}}, {5}, {"Tarn"}}, nothing.surroundings, rules_with()).galaxy;
  for (const World& world : galaxy.worlds())
    EXPECT_EQ(subsector_position(world.hex), (SubsectorPosition{{-2, 3}, 5}));
  const Sector& sector = galaxy.sectors().front();
  EXPECT_EQ(sector.name, "Tarn");
  EXPECT_EQ(std::ranges::count(sector.subsector_names, ""), 15);
  EXPECT_THAT(findings_in(written_and_checked(galaxy)), IsEmpty());
  expect_borders_around_their_worlds(galaxy);
}

/// The new sectors around `loaded`, which must take no name of its worlds.
NewSectors filled_around(const Galaxy& loaded) {
  const Charted home(loaded);
  NewSectors made = create_sectors({{1}, empty_places(loaded, Side::around)}, home.surroundings,
                                   rules_with({"density=scattered"}));
  std::set<std::string> names;
  for (const World& world : loaded.worlds()) names.insert(world.name);
  for (const World& world : made.galaxy.worlds()) EXPECT_FALSE(names.contains(world.name));
  EXPECT_EQ(made.galaxy.sectors().size(), 8U);
  EXPECT_THAT(findings_in(written_and_checked(made.galaxy)), IsEmpty());
  expect_borders_around_their_worlds(made.galaxy);
  return made;
}

TEST(NewSectors, ContinueThePolitiesOfTheirNeighbours) {
  const Galaxy home = created(1, {}, rules_with({"claimed_percent=90"}));
  const NewSectors made = filled_around(home);
  const auto& old_names = home.sectors().front().allegiances;
  ASSERT_FALSE(made.continued.empty());
  int subjects = 0;
  for (const World& world : made.galaxy.worlds()) {
    if (world.allegiance.starts_with("Na") || !old_names.contains(world.allegiance)) continue;
    ++subjects;
    EXPECT_THAT(made.continued, ::testing::Contains(old_names.at(world.allegiance)));
    EXPECT_FALSE(has_code(world, "Cx"));
  }
  EXPECT_GT(subjects, 30);
}

TEST(RealSectors, TheImperiumGoesOnBeyondTheMarches) {
  SKIP_WITHOUT_SHARED_DATA();
  const Galaxy marches = formats::load({testing::shared_dir() / "data" / "downloads"},
                                       {.sectors = {"Spinward Marches"}})
                             .galaxy;
  EXPECT_THAT(filled_around(marches).continued,
              ::testing::Contains(::testing::StartsWith("Third Imperium")));
  EXPECT_TRUE(written_and_checked(marches).galaxy == marches);
}

TEST(Places, BesideAGalaxyAreItsEmptyOnes) {
  const Galaxy corner({{.position = {0, 0}, .name = "A"}, {.position = {1, 1}, .name = "B"}}, {});
  using Places = std::set<SectorPosition>;
  EXPECT_EQ(empty_places(corner, Side::gaps), (Places{{0, 1}, {1, 0}}));
  EXPECT_EQ(empty_places(corner, Side::coreward), (Places{{0, -1}, {1, 0}}));
  EXPECT_EQ(empty_places(corner, Side::trailing), (Places{{1, 0}, {2, 1}}));
  EXPECT_EQ(empty_places(corner, Side::around).size(), 12U);
}

}  // namespace
}  // namespace starlane::creation

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "comms/scenes.hpp"

namespace starlane::testing {
namespace {

using comms::Member;
using comms::Role;
using comms::Standing;
using ::testing::ElementsAre;
using ::testing::IsEmpty;

/// Such as "0101-0105".
std::vector<std::string> links_of(const Scene& scene) {
  const Galaxy galaxy = scene.galaxy();
  const auto hex = [&](WorldId id) { return to_string(local_hex(galaxy.worlds()[id].hex)); };
  const comms::Network network = scene.design();
  std::vector<std::string> links;
  links.reserve(network.links.size());
  for (const comms::Link& link : network.links)
    links.push_back(hex(link.a).append("-" + hex(link.b)));
  return links;
}

Member member(int world, Role role, Standing standing = Standing::joined) {
  return {WorldId{world}, role, standing};
}

TEST(Design, GivesOneWorldAHubAndNoLinks) {
  Scene scene;
  scene.add(1, 1);
  const comms::Network network = scene.design();
  EXPECT_THAT(network.members, ElementsAre(member(0, Role::hub)));
  EXPECT_THAT(network.links, IsEmpty());
  EXPECT_EQ(network.rating.stretch(), std::nullopt);
}

TEST(Design, ListsThePolityWhoseWorldsAreAllClosed) {
  Scene scene;
  scene.add(1, 1, "Cx").zone = 'R';
  scene.add(1, 2).zone = 'R';
  const comms::Network network = scene.design();
  EXPECT_EQ(network.worlds, 0);
  EXPECT_THAT(network.members, ElementsAre(member(0, Role::hub, Standing::closed)));
}

TEST(Design, TakesTheMostImportantWorldsWhereNoCapitalIsOpen) {
  Scene scene;
  scene.add(1, 1).uwp[4] = '2';
  scene.add(1, 3, "Cp").zone = 'R';
  scene.add(1, 5).uwp[4] = '1';
  scene.add(1, 9).uwp[4] = '3';
  const comms::Network network = scene.design();
  EXPECT_FALSE(network.has_capitals);
  EXPECT_THAT(network.members,
              ElementsAre(member(0, Role::hub), member(1, Role::hub, Standing::closed),
                          member(2, Role::relay), member(3, Role::hub)));
  EXPECT_THAT(links_of(scene), ElementsAre("0101-0105", "0105-0109"));
}

TEST(Design, ServesEachOfTwoHalvesAndSaysWhatIsNotJoined) {
  Scene scene;
  for (const int row : {1, 4, 7}) scene.add(1, row, "Cp");
  scene.add(5, 1).allegiance = "Qu";  // Foreign worlds bridge no gap.
  scene.add(9, 1).bases = "D";
  scene.add(9, 5).bases = "W";
  scene.add(20, 20, "Cs");
  EXPECT_THAT(links_of(scene), ElementsAre("0101-0104", "0104-0107", "0901-0905"));
  EXPECT_THAT(scene.design().members,
              ElementsAre(member(0, Role::hub), member(1, Role::hub), member(2, Role::hub),
                          member(4, Role::key_world, Standing::apart),
                          member(5, Role::key_world, Standing::apart),
                          member(6, Role::hub, Standing::alone)));
  EXPECT_EQ(scene.design().rating.pairs, 3);
}

/// Two capitals, with three ways of two jumps between them.
Scene three_ways() {
  Scene scene;
  scene.add(1, 5, "Cp");
  for (const int row : {4, 5, 6}) scene.add(4, row).uwp[0] = 'D';
  scene.add(7, 5, "Cp");
  return scene;
}

TEST(Design, PrefersGoodStarportsAndThenScoutBases) {
  Scene scene = three_ways();
  scene.worlds[3].bases = "S";
  EXPECT_THAT(links_of(scene), ElementsAre("0105-0406", "0406-0705"));
  scene.worlds[2].uwp[0] = 'B';
  EXPECT_THAT(links_of(scene), ElementsAre("0105-0405", "0405-0705"));
}

TEST(Design, KeepsOffClosedWorldsAndCutLinks) {
  Scene scene = three_ways();
  scene.worlds[1].uwp[0] = scene.worlds[2].uwp[0] = 'A';
  scene.worlds[1].zone = 'R';
  scene.barriers.cuts = {{WorldId{2}, WorldId{4}}};
  EXPECT_THAT(links_of(scene), ElementsAre("0105-0406", "0406-0705"));
}

TEST(Design, AddsToChartedRoutesOnlyWhatIsMissing) {
  Scene scene = three_ways();
  scene.worlds[1].uwp[0] = 'A';
  scene.chart(hex_at(4, 6), hex_at(1, 5));
  scene.chart(hex_at(4, 5), hex_at(7, 5), "starlane");
  scene.chart(hex_at(1, 5), hex_at(7, 5));
  EXPECT_THAT(links_of(scene), ElementsAre("0105-0404", "0404-0705"));
  scene.rules.from_charted = true;
  EXPECT_THAT(links_of(scene), ElementsAre("0105-0406", "0406-0705"));
  // The route of six parsecs is rated as it is drawn.
  EXPECT_EQ(scene.design().charted.links, 2);
  EXPECT_EQ(scene.design().charted.stretch(), 0.5);
}

TEST(Design, TakesAFamilyAsOnePolityAndLeavesOutTheSmallAndTheUnaligned) {
  Scene scene;
  scene.lore.families = {{"Po", {"PoA", "PoB"}}};
  scene.rules.min_worlds = 2;
  for (int row = 1; const char* code : {"PoA", "PoB", "Po", "Na", "Na", "Qu", "Ru", "Ru"})
    scene.add(1, row++).allegiance = code;
  const comms::Networks networks = scene.design_all();
  ASSERT_EQ(networks.size(), 2);
  EXPECT_EQ(networks[0].polity, "Po");
  EXPECT_EQ(networks[0].worlds, 3);
  EXPECT_EQ(networks[1].polity, "Ru");
  EXPECT_EQ(scene.design("PoB").worlds, 1);
}

}  // namespace
}  // namespace starlane::testing

#include <gtest/gtest.h>

#include <algorithm>

#include "render/content/marks.hpp"
#include "render/drawing/letters.hpp"
#include "render/drawing/typesetter.hpp"
#include "render/drawn.hpp"
#include "render/sheet/compose.hpp"
#include "sample/generator.hpp"
#include "starlane/formats/load.hpp"
#include "support/files.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;

/// No text leaves the page, crosses the frame or overlaps another.
void expect_legible(const Scene& scene) {
  struct Placed {
    Box box;
    std::string words;
  };
  std::vector<Placed> texts;
  for (const Text& text : scene.texts) {
    // A box has room for accents and descenders, which two lines of one name may share.
    const Box box = box_of(text, scene.font).grown(-0.02 * text.size);
    EXPECT_TRUE((Box{0, 0, scene.size.x, scene.size.y}.contains(box))) << text.text;
    EXPECT_EQ(scene.frame.overlaps(box), scene.frame.contains(box)) << scene.title << text.text;
    texts.push_back({box, text.text});
  }
  std::ranges::sort(texts, {}, [](const Placed& text) { return text.box.top; });
  for (auto a = texts.begin(); a != texts.end(); ++a) {
    for (auto b = a + 1; b != texts.end() && b->box.top < a->box.bottom; ++b) {
      if (a->box.overlaps(b->box)) {
        ADD_FAILURE() << scene.title << ": " << a->words << " overlaps " << b->words;
      }
    }
  }
}

void expect_all_named(const Scene& scene, const Galaxy& galaxy, const Sector& sector) {
  std::string written;
  for (const Text& text : scene.texts) written += text.text + " ";
  for (const World& world : galaxy.worlds()) {
    if (sector_position(world.hex) != sector.position) continue;
    const std::string name = is_populous(world) ? upper_case(world.name) : world.name;
    EXPECT_NE(written.find(name), std::string::npos) << name;
  }
  for (const std::string& name : sector.subsector_names) {
    EXPECT_NE(written.find(upper_case(name)), std::string::npos) << sector.name << ": " << name;
  }
}

void expect_legible_sectors(const MapContent& map) {
  for (const Sector& sector : map.galaxy().sectors()) {
    const Scene scene = compose(map, sector_view(map, sector));
    expect_legible(scene);
    expect_all_named(scene, map.galaxy(), sector);
    expect_legible(compose(map, subsector_view(map, sector, 3)));
  }
  expect_legible(compose(map, region_view(map)));
}

TEST(Legibility, OfAGeneratedGalaxy) {
  const Traded run(sample::generate_galaxy({.seed = 2, .columns = 40, .rows = 30}));
  expect_legible_sectors({run.subject(), map_options({"map.poster_paper=a4"})});
}

TEST(Legibility, OfLongNamesInEveryHex) {
  const std::vector<std::string> names{"Llanfairpwllgwyngyllgogerychwyrn", "New Great Western Hope",
                                       "WWWWWWWWWWWW", "A", "Ødegård Ærø"};
  std::vector<World> worlds;
  for (const Hex hex : HexBlock::of_subsector({0, 0}, 3).hexes()) {
    World& world = worlds.emplace_back(trading_world(hex, names[worlds.size() * 3 % 7 % 5]));
    world.uwp[4] = hex.y % 2 == 0 ? '9' : '5';
    world.zone = 'A';
    world.bases = "NS";
    world.pbg = "111";
  }
  Sector sector{.name = std::string(200, 'W'), .credits = std::string(3000, 'x')};
  sector.subsector_names[3] = "Crowded Reaches";
  const Traded run({{sector}, worlds});
  expect_legible_sectors({run.subject(), map_options({"map.paper=letter"})});
}

TEST(Legibility, OfPostersOfNarrowAndFarFlungRegions) {
  for (const SectorPosition far : {SectorPosition{0, 9}, {9, 0}, {300, -300}}) {
    const Galaxy galaxy({{.name = "Home"}, {.position = far, .name = "Away"}},
                        {trading_world(to_hex(far, {1, 1}), "Outpost")});
    const MapContent map({galaxy}, map_options());
    expect_legible(compose(map, region_view(map)));
  }
}

TEST(Legibility, OfReachesSmallAndLarge) {
  const Galaxy galaxy = sample::generate_galaxy({.seed = 2, .columns = 40, .rows = 30});
  const Hex origin = galaxy.worlds()[WorldId{galaxy.worlds().size() / 2}].hex;
  for (const auto& [rating, jumps] : {std::pair{1, 1}, {4, 1}, {12, 1}, {2, 3}, {3, 20}}) {
    Reach reach{origin, Parsecs{rating}, jumps};
    for (const World& world : galaxy.worlds()) {
      const int needed = (distance(origin, world.hex).value + rating - 1) / rating;
      if (needed > 0 && needed <= jumps)
        reach.destinations.push_back({world.hex, needed, 1.0 * needed});
    }
    const MapContent map({.galaxy = galaxy, .reach = reach}, map_options());
    expect_legible(compose(map, reach_view(map, reach)));
  }
}

TEST(Legibility, OfRealSectors) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto folder = shared_dir() / "data" / "downloads";
  const Galaxy galaxy = formats::load({folder / "Spinward Marches.sec", folder / "Reft.sec",
                                       folder / "Core.sec", folder / "Dark Nebula.sec"})
                            .galaxy;
  expect_legible_sectors({{galaxy}, map_options()});
}

}  // namespace
}  // namespace starlane::render

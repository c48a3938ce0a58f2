#include "render/content/land_gains.hpp"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <random>

#include "hex/outline_walk.hpp"
#include "render/atlas/data.hpp"
#include "render/drawn.hpp"
#include "render/sheet/compose.hpp"
#include "sample/generator.hpp"
#include "scenario/alterations.hpp"
#include "starlane/settings/rules.hpp"

namespace starlane::render {
namespace {

using namespace starlane::testing;
using nlohmann::json;
using ::testing::ElementsAre;

Galaxy realigned(const Galaxy& galaxy, const std::map<Hex, std::string>& allegiances) {
  scenario::Alterations alterations;
  for (const auto& [hex, code] : allegiances) alterations.edits[hex].set("allegiance", code);
  return scenario::altered(galaxy, alterations);
}

/// A galaxy without trade, whose borders follow its edits.
struct Conquered {
  Subject subject() const {
    Subject drawn{.galaxy = galaxy, .trade = &results, .allies = settings::default_rules().allies};
    const PolityLore lore{drawn.allies.families};
    drawn.borders = territory::redrawn_borders(galaxy, {galaxy.sectors(), drawn.allies, lore});
    return drawn;
  }

  Subject against(const Conquered& earlier) const {
    Subject drawn = subject();
    drawn.baseline = {earlier.galaxy, earlier.results, earlier.subject().borders};
    return drawn;
  }

  Galaxy galaxy;
  trade::Results results{.worlds = decltype(trade::Results::worlds)(galaxy.worlds().size())};
};

TEST(LandGains, AreTheHexesWithANewHolderAndTheSheetExplainsThem) {
  const Hex ruby{5, -20};
  Sector home{.name = "Home", .allegiances = {{"Zz", "Zed Union"}}};
  home.borders = {{.path = walks_around({ruby, {5, -19}, {5, -18}, {5, -17}, {5, -16}}).front(),
                   .allegiance = "Im"}};
  const Conquered peace{{{home}, {trading_world(ruby, "Ruby"), trading_world({5, -16}, "Loyal")}}};
  const Conquered war{realigned(peace.galaxy, {{ruby, "Zz"}})};
  const MapContent map(war.against(peace), map_options());
  ASSERT_EQ(map.land_gains().size(), 1U);
  EXPECT_THAT(map.land_gains()[0].hexes, ElementsAre(ruby, Hex{5, -19}));
  EXPECT_EQ(map.land_gains()[0].colour, map.territories(SectorId{0}).back().colour);
  EXPECT_EQ(texts_reading(compose(map, sector_view(map, home)), "to Zed Union").size(), 1U);

  const MapContent back(peace.against(war), map_options());
  ASSERT_EQ(back.land_gains().size(), 1U);
  EXPECT_EQ(back.land_gains()[0].label, "to Third Imperium");
  EXPECT_TRUE(MapContent(war.against(war), map_options()).land_gains().empty());
}

TEST(LandGains, AreFoundInASectorWithoutBordersToo) {
  const Hex edge = to_hex({0, 0}, {32, 20});
  const Conquered peace{west_and_east({trading_world(edge, "Edge")})};
  const Conquered war{realigned(peace.galaxy, {{edge, "NaHu"}})};
  const MapContent map(war.against(peace), map_options());
  ASSERT_EQ(map.land_gains().size(), 1U);
  EXPECT_EQ(map.land_gains()[0].label, "to no polity");
  EXPECT_EQ(map.land_gains()[0].hexes, hexes_around(edge, Parsecs{1}));
}

TEST(LandGains, TheEarlierAtlasWithTheSectorsOfItsChangesIsTheLaterOne) {
  const Galaxy generated = sample::generate_galaxy({.seed = 3, .density_percent = 8});
  std::vector<Sector> sectors = generated.sectors();
  sectors.front().borders.clear();
  for (Sector& sector : sectors) {
    for (Border& border : sector.borders) border.colour.clear();
  }
  const Galaxy peace(sectors, generated.worlds());
  std::mt19937 random(5);
  const auto random_war = [&] {
    const auto any_world = [&] {
      return peace.worlds()[WorldId{random() % peace.worlds().size()}];
    };
    return Conquered{realigned(peace, {{peace.worlds().front().hex, any_world().allegiance},
                                       {any_world().hex, any_world().allegiance},
                                       {any_world().hex, "N" + std::to_string(random() % 9)}})};
  };
  const auto sectors_of = [](const Conquered& state) {
    return json::parse(atlas_json({state.subject(), map_options()}))["sectors"];
  };
  Conquered earlier{peace};
  json drawn = sectors_of(earlier);
  for (int step = 0; step < 4; ++step) {
    const Conquered later = random_war();
    const json delta = json::parse(atlas_delta_json({later.against(earlier), map_options()}));
    for (const json& sector : delta["sectors"]) {
      for (json& old : drawn) {
        if (old["position"] == sector["position"]) old = sector;
      }
    }
    EXPECT_TRUE(drawn == sectors_of(later)) << "step " << step;
    earlier = later;
  }
}

}  // namespace
}  // namespace starlane::render

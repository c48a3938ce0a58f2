#include <gmock/gmock.h>

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "base/faulty_input.hpp"
#include "scenario/stack.hpp"
#include "scenario/stored_form.hpp"

namespace starlane::scenario {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::Field;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

class ChartEditing : public ::testing::Test {
 protected:
  static Hex hex(int column, int row) { return to_hex({0, 0}, {column, row}); }

  static Galaxy charted_galaxy() {
    Sector sector{.name = "Homeward", .abbreviation = "Home"};
    sector.subsector_names[1] = "Yonder";
    sector.allegiances = {{"ZhIN", "Zhodani Consulate, Iadr Nsobl"}, {"Im", "Imperium"}};
    sector.borders = {{.path = {hex(9, 1)}, .allegiance = "ZhIN", .label = "Zhodani Consulate"},
                      {.path = {hex(1, 1)}, .allegiance = "Im", .label = "Ours"}};
    sector.routes = {{.from = hex(2, 1), .to = hex(1, 1), .type = "Xboat"}};
    sector.labels = {{.hex = hex(5, 5), .text = "Veil", .colour = "red"}};
    return {{sector},
            {{.hex = hex(1, 1), .name = "Alpha", .uwp = "C776977-7", .allegiance = "Im"},
             {.hex = hex(2, 1), .name = "Beta", .uwp = "B564500-B", .allegiance = "Im"},
             {.hex = hex(9, 1), .name = "Gamma", .uwp = "A788899-C", .allegiance = "ZhIN"}}};
  }

  /// Also expects the whole stack, as one file, to be read back and to give the same galaxy.
  Galaxy after(std::initializer_list<std::string_view> scenarios) {
    Stack stack(galaxy, {}, lore);
    for (const std::string_view toml : scenarios) layer = stack.add(parse_scenario(toml, "s.toml"));
    const std::string stored = to_toml(stack.alterations(), stack.galaxy().sectors());
    EXPECT_TRUE(from_toml(stored, stack.galaxy().sectors()) == stack.alterations()) << stored;
    EXPECT_TRUE(resolve(parse_scenario(stored, "stored"), galaxy, lore).galaxy == stack.galaxy())
        << stored;
    return stack.galaxy();
  }

  Sector sector_after(std::initializer_list<std::string_view> scenarios) {
    return *after(scenarios).sectors().begin();
  }

  std::vector<std::string> faults_of(std::string_view toml) try {
    after({toml});
    return {};
  } catch (const FaultyInput& error) {
    return error.faults();
  } catch (const Error& error) {
    return {error.what()};
  }

  Galaxy galaxy = charted_galaxy();
  PolityLore lore{{{"Zh", {"ZhIN", "ZhCo"}}}};
  Stack::Layer layer;
};

TEST_F(ChartEditing, EveryFieldOfAWorldCanBeSet) {
  const World world = *after({R"([worlds.Alpha]
size = 10
atmosphere = "B"
hydrographics = 0
government = 1
law = 2
stars = "G2 V  M0 V"
ix = 3
ex = "d7e+5"
cx = "9C6D"
nobility = "BcC"
worlds = 12)"})
                           .worlds()
                           .begin();
  EXPECT_EQ(world.uwp, "CAB0912-7");
  EXPECT_EQ(world.stars, "G2 V M0 V");
  EXPECT_EQ(world.extensions, (Extensions{"{ 3 }", "(D7E+5)", "[9C6D]", "BcC", 12}));
  EXPECT_THAT(faults_of("worlds.Alpha.ex = 'rich'"), ElementsAre(HasSubstr("as (D7E+5)")));
}

TEST_F(ChartEditing, ARenamedAreaGoesByItsNewNameAndTheStoredScenarioByItsOld) {
  const Sector sector = sector_after(
      {"areas.Homeward = { name = 'Far Reach', abbreviation = 'FarR' }\nareas.Yonder.name = 'Near'",
       "close = ['FarR 0101']\nclose_areas = ['Near']\nlabels.'Far Reach 0707'.text = 'Here'",
       "reopen_areas = ['Yonder subsector']\nclose = ['Home 0201']"});
  EXPECT_EQ(sector.name, "Far Reach");
  EXPECT_EQ(sector.abbreviation, "FarR");
  EXPECT_EQ(sector.subsector_names[1], "Near");
  EXPECT_TRUE(after({"areas.Homeward.name = 'X'", "areas.X.name = 'Homeward'"}) == galaxy);
}

TEST_F(ChartEditing, AFamilysNameAndColourPassToItsProvincesAndTheirBorders) {
  const Sector sector =
      sector_after({"polities.'Zhodani Consulate' = { name = 'Psions', colour = 'Slate Grey' }\n"
                    "polities.Im.name = 'Realm'"});
  EXPECT_EQ(sector.allegiances.at("ZhIN"), "Psions, Iadr Nsobl");
  EXPECT_EQ(sector.borders[0].label, "Psions");
  EXPECT_EQ(sector.borders[0].colour, "slategray");
  EXPECT_EQ(sector.allegiances.at("Im"), "Realm");
  EXPECT_EQ(sector.borders[1].label, "Ours");
}

TEST_F(ChartEditing, LabelsAreAddedChangedAndRemoved) {
  const std::string_view removal = "labels.'Home 0505'.remove = true";
  EXPECT_THAT(
      sector_after({"labels.'Home 0505'.size = 'large'\nlabels.Beta.text = 'Keep out'"}).labels,
      ElementsAre(MapLabel{hex(5, 5), "Veil", "red", {.size = LabelSize::large}},
                  MapLabel{hex(2, 1), "Keep out"}));
  EXPECT_THAT(sector_after({removal}).labels, IsEmpty());
  EXPECT_THAT(sector_after({removal, "labels.'Home 0505'.text = 'New'"}).labels,
              ElementsAre(MapLabel{hex(5, 5), "New"}));
}

TEST_F(ChartEditing, RoutesAreAddedChangedAndRemovedFromEitherEnd) {
  EXPECT_THAT(
      sector_after({"routes.Alpha.Beta.width = 1.5\nroutes.Gamma.'Home 0505'.style = 'Dotted'"})
          .routes,
      ElementsAre(ChartedRoute{.from = hex(2, 1), .to = hex(1, 1), .type = "Xboat", .width = 1.5},
                  ChartedRoute{.from = hex(5, 5), .to = hex(9, 1), .style = LineStyle::dotted}));
  EXPECT_THAT(sector_after({"routes.Alpha.Gamma.add = true", "routes.Gamma.Alpha.remove = true",
                            "routes.Beta.Alpha.remove = true"})
                  .routes,
              IsEmpty());
  after({"routes.Beta.Gamma.remove = true"});
  EXPECT_THAT(layer.notes, ElementsAre(HasSubstr("is not there to remove")));
}

TEST_F(ChartEditing, PaintGivesWorldsItsAllegianceUnlessTheyHaveTheirOwn) {
  const Galaxy painted =
      after({"paint.ZhIN = ['Alpha', 'Beta', 'Home 0301']\nworlds.Beta.allegiance = 'Na'"});
  EXPECT_THAT(painted.worlds(),
              ElementsAre(Field(&World::allegiance, "ZhIN"), Field(&World::allegiance, "Na"),
                          Field(&World::allegiance, "ZhIN")));
  EXPECT_EQ(painted.sectors().begin()->painted.at(hex(3, 1)), "ZhIN");
  EXPECT_THAT(layer.notes, IsEmpty());
  after({"paint.zhin = ['Alpha']"});
  EXPECT_THAT(layer.notes, ElementsAre("No world was of zhin, so it is a new polity."));
}

TEST_F(ChartEditing, AnEventKeepsThemAndSaysThem) {
  after(
      {"paint.Im = ['Gamma', 'Home 0801']\nroutes.Alpha.Gamma.add = true\nareas.Yonder.name = "
       "'Y'"});
  EXPECT_TRUE(step_from_toml(to_toml(layer.step, galaxy.sectors()), galaxy.sectors(), "") ==
              layer.step);
  EXPECT_THAT(
      entries_of(layer.step, galaxy.sectors()),
      ElementsAre(Field(&Entry::phrase, "2 hexes painted Im"),
                  Field(&Entry::phrase, "Yonder subsector: name Y"),
                  Field(&Entry::values, ElementsAre("Home 0101", "Home 0901", "add", "true"))));
}

TEST_F(ChartEditing, EveryFaultIsListedWithItsLine) {
  EXPECT_THAT(faults_of(R"(paint.Im = ["Gamma"]
paint.Na = ["Home 0901", "Nowhere"]
areas.Yonder.abbreviation = "Yo"
areas.Homeward.name = " "
polities.Im.colour = "ultraviolet"
labels."Home 0606".colour = "red"
routes.Alpha.Alpha.add = true
routes.Alpha.Beta.stile = "dashed"
routes.Gamma = "Beta"
)"),
              ElementsAre(HasSubstr("Nowhere"), HasSubstr("s.toml:2: this contradicts s.toml:1"),
                          HasSubstr(":3: a subsector has no"), HasSubstr(":4: the name cannot be"),
                          HasSubstr(":5: cannot read the colour"), HasSubstr("needs a text"),
                          HasSubstr(":7: both ends"), AllOf(HasSubstr(":8:"), HasSubstr("style")),
                          HasSubstr("[routes.Regina.Yori]")));
}

}  // namespace
}  // namespace starlane::scenario

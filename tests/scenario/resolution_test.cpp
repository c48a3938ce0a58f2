#include <gmock/gmock.h>

#include <string>
#include <string_view>
#include <vector>

#include "base/faulty_input.hpp"
#include "galaxy/name_batch.hpp"
#include "scenario/inference.hpp"
#include "scenario/resolution.hpp"
#include "scenario/stored_form.hpp"

namespace starlane::scenario {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

Hex at(int column, int row) { return to_hex({0, 0}, {column, row}); }

class Scenarios : public ::testing::Test {
 protected:
  static Galaxy small_galaxy() {
    Sector sector{.name = "Home", .abbreviation = "Home"};
    sector.subsector_names[1] = "Yonder";
    sector.allegiances = {{"ZhIN", "Zhodani Consulate, Iadr Nsobl Province"},
                          {"CsZh", "Client state, Zhodani Consulate"}};
    return {{sector},
            {{.hex = at(1, 1),
              .name = "Alpha",
              .uwp = "C776977-7",
              .remarks = "Hi In",
              .allegiance = "ImDd"},
             {.hex = at(2, 1), .name = "Beta", .uwp = "B564500-B", .allegiance = "CsZh"},
             {.hex = at(3, 3), .name = "Wreck", .remarks = "{Anomaly}", .anomaly = true},
             {.hex = at(9, 1), .name = "Gamma", .uwp = "A788899-C", .allegiance = "ZhIN"}}};
  }

  Resolution resolved(std::string_view toml) const {
    return resolve(parse_scenario(toml, "s.toml"), galaxy, lore);
  }

  std::vector<std::string> faults_of(std::string_view toml) const try {
    resolved(toml);
    return {};
  } catch (const FaultyInput& error) {
    return error.faults();
  } catch (const Error& error) {
    return {error.what()};
  }

  std::vector<std::string> closed_by(std::string_view toml) const {
    const Resolution resolution = resolved(toml);
    std::vector<std::string> names;
    for (const WorldId id : closed_worlds(resolution.galaxy, resolution.alterations, lore)) {
      names.push_back(resolution.galaxy.worlds()[id].name);
    }
    return names;
  }

  /// The second scenario, on top of the first.
  Resolution resolved_after(std::string_view first, std::string_view second) const {
    const Resolution earlier = resolved(first);
    return resolve(parse_scenario(second, "t.toml"), earlier.galaxy, lore, earlier.alterations);
  }

  static World world_at(const Resolution& resolution, Hex hex) {
    return resolution.galaxy.worlds().at(resolution.galaxy.world_at(hex).value_or(WorldId{}).value);
  }

  Galaxy galaxy = small_galaxy();
  PolityLore lore{.families = {{"Im", {"ImDd"}}, {"Zh", {"ZhIN"}}}};
};

TEST_F(Scenarios, EditOnlyTheFieldsThatTheyName) {
  World expected = galaxy.worlds().front();
  expected.uwp = "A776A77-C";
  expected.zone = 'A';
  expected.pbg = "703";
  EXPECT_EQ(resolved("[worlds.alpha]\nstarport = 'a'\ntech_level = 12\npopulation = 'A'\nzone = "
                     "'A'\npbg = 703")
                .galaxy.worlds()
                .front(),
            expected);
}

TEST_F(Scenarios, AddAndRemoveWorldsAndKeepAnomalies) {
  const Galaxy after =
      resolved("remove = ['Beta']\n[worlds.'Home 0505']\nname = 'New'\nuwp = 'c565555-9'").galaxy;
  EXPECT_FALSE(after.world_at(at(2, 1)));
  EXPECT_EQ(after.worlds()[WorldId{1}],
            (World{.hex = at(5, 5), .name = "New", .uwp = "C565555-9", .pbg = "100"}));
  EXPECT_EQ(after.anomalies(), galaxy.anomalies());
}

TEST_F(Scenarios, GiveANewWorldWithPeopleAMultiplierAndSaySo) {
  const Resolution peopled = resolved("worlds.0505.uwp = 'A565955-D'");
  EXPECT_EQ(world_at(peopled, at(5, 5)).pbg, "100");
  EXPECT_THAT(peopled.notes, ElementsAre(AllOf(HasSubstr("gets 100"), HasSubstr("Home 0505"))));

  const char* const empty = "worlds.0505.uwp = 'X565000-0'";
  EXPECT_EQ(world_at(resolved(empty), at(5, 5)).pbg, "???");
  EXPECT_THAT(resolved(empty).notes, IsEmpty());
  EXPECT_EQ(world_at(resolved_after(empty, "worlds.0505.population = 4"), at(5, 5)).pbg, "100");
}

TEST_F(Scenarios, KeepAMultiplierOfZeroAndSayWhatItMeans) {
  const char* const barren = "worlds.0505 = {uwp = 'X565000-0', pbg = '012'}";
  const Resolution settled = resolved_after(barren, "worlds.0505.population = 4");
  EXPECT_EQ(world_at(settled, at(5, 5)).pbg, "012");
  EXPECT_THAT(settled.notes, ElementsAre(HasSubstr("counts as having no people")));
}

TEST_F(Scenarios, KeepTheTradeCodesOfAnEditedProfileAndSaySo) {
  const Resolution edited = resolved("worlds.Alpha.population = 2\nworlds.Beta.starport = 'A'");
  EXPECT_EQ(world_at(edited, at(1, 1)).remarks, "Hi In");
  EXPECT_THAT(note_on_stale_codes(edited.galaxy, edited.reprofiled).value_or(""),
              ::testing::EndsWith("derive_codes, Alpha (Home 0101) loses Hi In and gains Lo."));
  EXPECT_THAT(resolved("worlds.Alpha = {population = 2, remarks = 'Hi'}").reprofiled, IsEmpty());
}

TEST_F(Scenarios, DeriveTradeCodesAfreshIfAsked) {
  const auto remarks_after = [&](const std::string& fields) {
    return world_at(resolved("derive_codes = true\nworlds.Alpha = {" + fields + "}"), at(1, 1))
        .remarks;
  };
  EXPECT_EQ(remarks_after("population = 2"), "Lo");
  EXPECT_EQ(remarks_after("uwp = 'A766977-7'"), "Hi");
  EXPECT_EQ(remarks_after("population = 2, remarks = 'Ph Cp (Ael, Yael)7 Hi'"),
            "Lo Cp (Ael, Yael)7");
  EXPECT_EQ(remarks_after("population = '?'"), "Hi In");
  EXPECT_EQ(remarks_after("uwp = 'X000000-0', remarks = 'Di'"), "As Va Di");
  EXPECT_EQ(remarks_after("remarks = 'Lo'"), "Lo");
  EXPECT_THAT(faults_of("derive_codes = 'yes'"), ElementsAre(HasSubstr("true or false")));
}

TEST_F(Scenarios, DeriveTheCodesOfAnEarlierEditAndStoreThem) {
  const char* const edit = "worlds.Alpha.population = 2";
  const Resolution later = resolved_after(edit, "derive_codes = true");
  EXPECT_EQ(world_at(later, at(1, 1)).remarks, "Lo");
  EXPECT_THAT(later.notes, ElementsAre(HasSubstr("loses Hi In and gains Lo")));
  const Alterations both = stacked(resolved(edit).alterations, later.alterations);
  EXPECT_EQ(resolved(to_toml(both, galaxy.sectors())).galaxy.worlds(), later.galaxy.worlds());
}

TEST_F(Scenarios, SayHowAnEmbargoOfAProvinceIsRead) {
  EXPECT_THAT(resolved("embargo = [['Im', 'ImDd']]").notes,
              ElementsAre(HasSubstr("between ImDd and the rest of Im")));
}

TEST_F(Scenarios, ListEveryUnknownNameButSuggestOnlyForSoMany) {
  std::string names;
  for (int line = 0; line <= NameBatch::most_suggestions; ++line) names += "'Alpah',\n";
  const std::vector<std::string> faults = faults_of("close = [" + names + "]");
  ASSERT_EQ(faults.size(), NameBatch::most_suggestions + 1);
  EXPECT_THAT(faults[NameBatch::most_suggestions - 1], HasSubstr("did you mean \"Alpha\""));
  EXPECT_THAT(faults.back(), ::testing::EndsWith("no world is named \"Alpah\""));
}

TEST_F(Scenarios, SayWhenAZoneIsUnknown) {
  EXPECT_THAT(resolved("worlds.Alpha.zone = 'Y'\nworlds.Beta.zone = 'Amber'").notes,
              ElementsAre(StartsWith("The zone Y of Alpha (Home 0101) is unknown")));
}

TEST_F(Scenarios, SayWhenANewWorldReplacesAnAnomaly) {
  const Resolution resolution = resolved("[worlds.0303]\nuwp = 'C565555-9'\npbg = 500");
  EXPECT_TRUE(resolution.galaxy.world_at(at(3, 3)));
  EXPECT_THAT(resolution.notes, ElementsAre(HasSubstr("anomaly")));
}

TEST_F(Scenarios, CloseAreasAndAllegiancesOfTheChangedGalaxy) {
  EXPECT_THAT(closed_by("close_areas = ['Yonder subsector']\n[worlds.'Home 1001']\nname = "
                        "'New'\nuwp = 'C565555-9'"),
              ElementsAre("Gamma", "New"));
  EXPECT_THAT(closed_by("close_areas = ['home sector']"), ElementsAre("Alpha", "Beta", "Gamma"));
  EXPECT_THAT(closed_by("close_allegiances = ['Im']\nworlds.Beta.allegiance = 'ImDd'"),
              ElementsAre("Alpha", "Beta"));
  EXPECT_THAT(closed_by("close_allegiances = ['Zhodani']"), ElementsAre("Gamma"));
}

TEST_F(Scenarios, KnowAWorldByItsOldNameAndByItsNew) {
  for (const std::string name : {"Alpha", "Omega"}) {
    EXPECT_THAT(closed_by("close = ['" + name + "']\nworlds.Alpha.name = 'Omega'"),
                ElementsAre("Omega"));
  }
}

TEST_F(Scenarios, ListAllTheirFaultsByLine) {
  EXPECT_THAT(
      faults_of(R"(close = ["Alpha",
  "Alpah"]
closed = []
close_areas = ["Yondr subsector"]
cut = [["Alpha"], ["Beta", "Home 0201"]]
embargo = [["Im", "Zodani"]]
[worlds.Gamma]
starport = "Q"
colour = "red"
remove = ["Beta"]
[worlds."Home 0707"]
name = "Nowhere")"),
      ElementsAre(AllOf(StartsWith("s.toml:2:"), HasSubstr("did you mean \"Alpha\"")),
                  AllOf(StartsWith("s.toml:3:"), HasSubstr("did you mean \"close\"")),
                  AllOf(StartsWith("s.toml:4:"), HasSubstr("did you mean \"Yonder\"")),
                  StartsWith("s.toml:5: both ends"), StartsWith("s.toml:5: cut takes pairs"),
                  AllOf(StartsWith("s.toml:6:"), HasSubstr("did you mean \"Zhodani\"")),
                  StartsWith("s.toml:8: starport must be"),
                  AllOf(StartsWith("s.toml:9:"), HasSubstr("colour")),
                  StartsWith("s.toml:10: remove belongs above"),
                  AllOf(StartsWith("s.toml:11:"), HasSubstr("needs a uwp"))));
}

TEST_F(Scenarios, NameWhatWasPastedAlongWithThem) {
  EXPECT_THAT(faults_of("close\u00A0= 'Alpha'"), ElementsAre(HasSubstr("a no-break space")));
  EXPECT_THAT(faults_of("```toml\nclose = 'Alpha'\n```"), ElementsAre(HasSubstr("backticks")));
}

TEST_F(Scenarios, RefuseKeysThatNestTooDeeply) {
  std::string key = "worlds";
  for (int level = 0; level < 60'000; ++level) key += ".a";
  EXPECT_THAT(faults_of("[" + key + "]\n"), ElementsAre(StartsWith("s.toml:1: nested too deeply")));
}

TEST_F(Scenarios, RefuseEntriesThatContradictEachOther) {
  for (const char* toml : {"worlds.Alpha.zone = 'A'\nworlds.'Home 0101'.zone = 'R'",
                           "worlds.Alpha.uwp = 'B776977-7'\nworlds.Alpha.starport = 'A'",
                           "worlds.Alpha.tech_level = 8\nworlds.Alpha.uwp = 'B776977-7'"}) {
    EXPECT_THAT(faults_of(toml), ElementsAre(StartsWith("s.toml:2: this contradicts s.toml:1")))
        << toml;
  }
  for (const std::string entry :
       {"worlds.Alpha.zone = 'A'", "close = ['Alpha']", "cut = [['Beta', 'Alpha']]"}) {
    EXPECT_THAT(faults_of("remove = ['Alpha']\n" + entry),
                ElementsAre(HasSubstr("is removed at s.toml:1")))
        << entry;
  }
  EXPECT_THAT(faults_of("worlds.Alpha.uwp = 'B776977-C'\nworlds.'Home 0101'.tech_level = 12"),
              ElementsAre());
}

TEST_F(Scenarios, ReadBackFromTheirStoredFormWhateverTheNames) {
  const Resolution first = resolved(R"toml(title = "A \"war\"\n"
close_areas = ["Yonder", "Home C subsector"]
embargo = [["Zh", "Im"]]
cut = [["Gamma", "Beta"]]
remove = ["Alpha"]
worlds.Beta.name = "]] (x\\\" 1910)"
worlds."Home 0505".uwp = "C565555-9")toml");
  const std::string toml = to_toml(first.alterations, galaxy.sectors());
  EXPECT_EQ(from_toml(toml, galaxy.sectors()), first.alterations);
  EXPECT_EQ(resolved(toml).alterations, first.alterations);
}

}  // namespace
}  // namespace starlane::scenario

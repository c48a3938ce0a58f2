#include "scenario/timeline.hpp"

#include <gmock/gmock.h>

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/faulty_input.hpp"
#include "scenario/stored_form.hpp"
#include "scenario/timeline_resolution.hpp"

namespace starlane::scenario {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

class Timelines : public ::testing::Test {
 protected:
  static Hex column(int number) { return to_hex({0, 0}, {number, 1}); }
  static calendar::Date day(int number) { return calendar::Date::of(number, 1106); }

  /// A day a column, and never to the last one.
  static std::optional<int> delay(Hex from, Hex to) {
    return to == column(20) ? std::nullopt : std::optional(std::abs(from.x - to.x));
  }

  /// An event for each of the entries, on days 1, 2 and so on.
  static std::string daily(const std::vector<std::string>& entries) {
    std::string toml;
    for (int number = 0; const std::string& each : entries)
      toml += "[[events]]\ndate = '" + to_string(day(++number)) + "'\n" + each + '\n';
    return toml;
  }

  ResolvedTimeline resolved(std::string_view toml) const {
    return resolve(parse_timeline(toml, "t.toml"), {galaxy, {}, lore});
  }

  std::vector<std::string> faults_of(std::string_view toml) const try {
    resolved(toml);
    return {};
  } catch (const FaultyInput& error) {
    return error.faults();
  } catch (const Error& error) {
    return {error.what()};
  }

  Stack seen(const std::string& toml, const Viewpoint& viewpoint = {day(365)}) const {
    Stack stack(galaxy, {}, lore);
    for (const Step& step : Chronicle(resolved(toml).events).steps_seen_from(viewpoint, delay))
      stack.add(step);
    return stack;
  }

  /// The initials of the closed worlds.
  std::string closed(const std::string& toml, const Viewpoint& viewpoint = {day(365)}) const {
    const Stack stack = seen(toml, viewpoint);
    std::string initials;
    for (const WorldId id : closed_worlds(stack.galaxy(), stack.alterations(), lore))
      initials += stack.galaxy().worlds()[id].name.front();
    return initials;
  }

  Galaxy galaxy{{{.name = "Home", .abbreviation = "Home"}},
                {{.hex = column(1), .name = "Alpha", .uwp = "C776977-7", .allegiance = "ImDd"},
                 {.hex = column(2), .name = "Beta", .uwp = "B564500-B", .allegiance = "ImDv"},
                 {.hex = column(9), .name = "Gamma", .uwp = "A788899-C", .allegiance = "ZhIN"},
                 {.hex = column(20), .name = "Delta", .uwp = "E788399-5", .allegiance = "ZhIN"}}};
  PolityLore lore{.families = {{"Im", {"ImDd", "ImDv"}}, {"Zh", {"ZhIN"}}}};
};

TEST_F(Timelines, StackByDateAndThenInTheOrderOfTheFile) {
  const std::string toml =
      "[[events]]\ndate = '001-1107'\nclose = ['Beta']\n"
      "[[events]]\ndate = '365-1106'\nclose = ['Alpha', 'Beta']\n"
      "[[events]]\ndate = '365-1106'\nreopen = ['Beta']\n";
  EXPECT_EQ(closed(toml, {day(364)}), "");
  EXPECT_EQ(closed(toml, {day(365)}), "A");
  EXPECT_EQ(closed(toml, {day(365) + 1}), "AB");
}

TEST_F(Timelines, NameTheLineOfAWrongDate) {
  for (const std::string date : {"'366-1106'", "'000-1106'", "'1106-187'", "'187'", "'187/1106'",
                                 "'187-1106-1'", "''", "187", "1106-07-06", "187-1106"}) {
    EXPECT_THAT(faults_of("title = 'War'\n\n[[events]]\ntitle = 'It begins'\ndate = " + date),
                ElementsAre(AllOf(StartsWith("t.toml:5: "), HasSubstr("DAY-YEAR"))))
        << date;
  }
  EXPECT_THAT(faults_of("\n[[events]]\nclose = ['Alpha']"),
              ElementsAre(StartsWith("t.toml:2: this event needs a date")));
}

TEST_F(Timelines, ListAllTheirFaultsWhateverTheDate) {
  EXPECT_THAT(
      faults_of("close = ['Alpha']\n" +
                daily({"at = 'Alhpa'", "secret = 'yes'", "remove = ['Beta']", "close = ['Beta']",
                       "close = ['Alpha']\nreopen = ['Alpha']", "reopn = []"})),
      ::testing::UnorderedElementsAre(StartsWith("t.toml:1: close belongs to an event"),
                                      AllOf(StartsWith("t.toml:4: "), HasSubstr("Alpha")),
                                      StartsWith("t.toml:7: secret takes true or false"),
                                      StartsWith("t.toml:13: no world"),
                                      StartsWith("t.toml:17: this contradicts t.toml:16"),
                                      AllOf(StartsWith("t.toml:20: "), HasSubstr("reopen"))));
  EXPECT_THAT(faults_of("[events]\ndate = '001-1106'"), ElementsAre(HasSubstr("two pairs")));
  EXPECT_THAT(faults_of(daily({"[worlds.Alpha]\nstarport = 'A'"})),
              ElementsAre(HasSubstr("[events.worlds.NAME]")));
  EXPECT_THAT(faults_of("title = 'Peace'"), ElementsAre(HasSubstr("there is no event")));
}

TEST_F(Timelines, MakeAnExceptionToAWiderClosure) {
  EXPECT_EQ(closed(daily({"close_areas = ['Home sector']", "reopen = ['Beta']"})), "AGD");
  EXPECT_EQ(closed(daily({"close_areas = ['Home sector']", "reopen_areas = ['Home A']"})), "GD");
  EXPECT_EQ(closed(daily({"close_allegiances = ['Im']", "reopen_allegiances = ['ImDv']"})), "A");
  EXPECT_EQ(closed(daily({"close_allegiances = ['ImDv']", "reopen_allegiances = ['Im']"})), "");
  EXPECT_EQ(closed(daily(
                {"close_allegiances = ['Im']", "reopen = ['Beta']", "close_areas = ['Home A']"})),
            "AB");
}

TEST_F(Timelines, SayWhatAnUndoingLeavesClosedOrDoesNotFind) {
  const std::string siege =
      daily({"close = ['Beta']\nclose_areas = ['Home A']", "reopen_areas = ['Home A']"});
  EXPECT_EQ(closed(siege), "B");
  EXPECT_THAT(resolved(siege).notes,
              ElementsAre(AllOf(StartsWith("002-1106: Still closed"), HasSubstr("Beta"))));
  EXPECT_THAT(resolved(daily({"title = 'Peace'\nlift = [['Im', 'Zh']]"})).notes,
              ElementsAre(AllOf(StartsWith("001-1106 (Peace): "), HasSubstr("undoes no earlier"))));
}

TEST_F(Timelines, PointOutAnAllegianceThatIsNearlyAnOldOne) {
  for (const std::string code : {"zhin", "ZhIN."}) {
    EXPECT_THAT(resolved(daily({"worlds.Beta.allegiance = '" + code + "'"})).notes,
                ElementsAre(HasSubstr(R"(did you mean "ZhIN"?)")));
  }
  EXPECT_THAT(resolved(daily({"worlds.Beta.allegiance = 'FrBe'"})).notes, IsEmpty());
}

TEST_F(Timelines, MendAndLiftInEitherOrderOfTheNames) {
  const std::string war = daily({"cut = [['Alpha', 'Beta']]\nembargo = [['ImDd', 'ZhIN']]",
                                 "mend = [['Beta', 'Alpha']]\nlift = [['Zh', 'Im']]"});
  EXPECT_EQ(seen(war, {day(1)}).alterations().cut.size(), 1);
  EXPECT_EQ(seen(war, {day(1)}).alterations().embargo.size(), 1);
  EXPECT_THAT(seen(war).alterations().cut, IsEmpty());
  EXPECT_THAT(seen(war).alterations().embargo, IsEmpty());
}

TEST_F(Timelines, AreKnownWhereTheirNewsHasCome) {
  const std::string war = daily({"at = 'Alpha'\nclose = ['Alpha']", "close = ['Beta']",
                                 "at = 'Gamma'\nsecret = true\nclose = ['Gamma']"});
  const auto known = [&](int place, int date) {
    return closed(war, Viewpoint::at(column(place), day(date)));
  };
  EXPECT_EQ(known(1, 1), "A");
  EXPECT_EQ(known(9, 8), "BG");
  EXPECT_EQ(known(9, 9), "ABG");
  EXPECT_EQ(known(2, 365), "AB");
  EXPECT_EQ(known(20, 365), "B");
}

TEST_F(Timelines, PassOverAnEntryThatNeedsAnUnknownEvent) {
  const std::string colony =
      daily({"at = 'Gamma'\nworlds.0301 = {name = 'Hope', uwp = 'C565555-9'}",
             "worlds.Hope.starport = 'A'\nclose = ['Hope', 'Beta']"});
  EXPECT_EQ(seen(colony, Viewpoint::at(column(1), day(8))).galaxy(), galaxy);
  EXPECT_EQ(closed(colony, Viewpoint::at(column(1), day(8))), "B");
  EXPECT_EQ(closed(colony, Viewpoint::at(column(1), day(9))), "BH");

  // Beta is still there for Alpha, and is not the world that is closed.
  const std::string heir =
      daily({"at = 'Gamma'\nremove = ['Beta']", "worlds.0201 = {name = 'Heir', uwp = 'C565555-9'}",
             "close = ['Heir']"});
  EXPECT_EQ(seen(heir, Viewpoint::at(column(1), day(8))).galaxy(), galaxy);
  EXPECT_EQ(closed(heir, Viewpoint::at(column(1), day(8))), "");
  EXPECT_EQ(closed(heir, Viewpoint::at(column(1), day(9))), "H");
}

TEST_F(Timelines, KnowARenamedWorldEvenWhereTheNewNameIsUnknown) {
  EXPECT_EQ(closed(daily({"at = 'Gamma'\nworlds.Beta.name = 'Victory'", "close = ['Victory']"}),
                   Viewpoint::at(column(1), day(2))),
            "B");
}

TEST_F(Timelines, ReadBackFromTheirStoredForm) {
  const std::string all =
      daily({"close = ['Alpha']\nclose_areas = ['Home B']\nclose_allegiances = ['Zh']\n"
             "cut = [['Alpha', 'Beta']]\nembargo = [['Im', 'Zh']]\nremove = ['Delta']\n"
             "worlds.0301 = {name = 'O\"Hope', uwp = 'C565555-9'}",
             "reopen = ['Alpha']\nreopen_areas = ['Home B']\nreopen_allegiances = ['Zh']\n"
             "mend = [['Alpha', 'Beta']]\nlift = [['Im', 'Zh']]\nderive_codes = true"});
  for (const ResolvedEvent& event : resolved(all).events) {
    const std::string stored = to_toml(event.step, galaxy.sectors());
    EXPECT_TRUE(step_from_toml(stored, galaxy.sectors(), "it") == event.step) << stored;
  }
}

}  // namespace
}  // namespace starlane::scenario

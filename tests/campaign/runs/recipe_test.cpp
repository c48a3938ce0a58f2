#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "campaign/runs/recipe.hpp"
#include "sample/generator.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/naive_run.hpp"

namespace starlane::campaign {
namespace {

/// A random scenario as TOML statements, beside what it does by hand to a list of worlds.
class ScenarioMaker {
 public:
  ScenarioMaker(const Galaxy& galaxy, std::uint64_t seed)
      : sectors_(galaxy.sectors()), worlds_(galaxy.worlds()), random_(seed) {}

  /// Each call goes on from what the last one left.
  std::vector<std::string> next_scenario() {
    std::vector<World> victims = worlds_;
    random_.shuffle(victims);
    std::vector<std::string> lines{fmt::format("remove = [{}]", place(victims[0].hex))};
    const Hex emptied = std::exchange(last_removed_, victims[0].hex);
    forget(victims[0].hex);
    edit(victims[1].hex, victims[2].hex, lines);
    add_world(emptied, lines);

    const Hex hub = victims[3].hex;
    std::vector<std::string> cuts;
    for (const World& other : worlds_) {
      if (other.hex == hub || distance(other.hex, hub) > Parsecs{2}) continue;
      cuts_.emplace_back(hub, other.hex);
      cuts.push_back(fmt::format("[{}, {}]", place(other.hex), place(hub)));
    }
    random_.shuffle(cuts);
    lines.push_back(fmt::format("cut = [{}]", fmt::join(cuts, ", ")));
    lines.push_back(fmt::format("close = [{}]", place(victims[4].hex)));
    closed_.insert(victims[4].hex);
    add_politics(lines);
    return lines;
  }

  /// Closed worlds are red zones here, which the rules close.
  trade::testing::WholeRun naive_run(const trade::Rules& rules) const {
    std::vector<World> worlds = worlds_;
    for (World& world : worlds) world.zone = closed_.contains(world.hex) ? 'R' : world.zone;
    const Galaxy galaxy(sectors_, worlds);
    trade::Barriers barriers{.embargoes = embargoes_};
    for (const auto& [a, b] : cuts_) {
      barriers.cuts.emplace_back(galaxy.world_at(a).value_or(WorldId()),
                                 galaxy.world_at(b).value_or(WorldId()));
    }
    return trade::testing::naive_run(galaxy, rules, barriers);
  }

  Galaxy galaxy() const { return {sectors_, worlds_}; }

 private:
  std::string place(Hex hex) const {
    return fmt::format("'{} {}'",
                       std::ranges::find(sectors_, sector_position(hex), &Sector::position)->name,
                       to_string(local_hex(hex)));
  }

  World& world_at(Hex hex) { return *std::ranges::find(worlds_, hex, &World::hex); }

  void forget(Hex hex) {
    std::erase_if(worlds_, [&](const World& world) { return world.hex == hex; });
    std::erase_if(cuts_, [&](const auto& ends) { return ends.first == hex || ends.second == hex; });
    closed_.erase(hex);
  }

  void edit(Hex by_digits, Hex whole, std::vector<std::string>& lines) {
    const int tech_level = random_.between(0, 15);
    world_at(by_digits).uwp.front() = 'A';
    world_at(by_digits).uwp.back() = "0123456789ABCDEF"[tech_level];
    lines.push_back(fmt::format("worlds.{}.starport = 'A'", place(by_digits)));
    lines.push_back(fmt::format("worlds.{}.tech_level = {}", place(by_digits), tech_level));
    const std::string allegiance = random_.pick(worlds_).allegiance;
    world_at(whole).uwp = "B667988-D";
    world_at(whole).remarks = "Hi In";
    world_at(whole).allegiance = allegiance;
    lines.push_back(
        fmt::format("worlds.{} = {{uwp = 'B667988-D', remarks = 'Hi In', allegiance = '{}'}}",
                    place(whole), allegiance));
  }

  /// Where the last scenario removed one, or else in an empty hex.
  void add_world(Hex hex, std::vector<std::string>& lines) {
    const auto is_free = [&] {
      return hex != last_removed_ && std::ranges::count(worlds_, hex, &World::hex) == 0 &&
             std::ranges::count(sectors_, sector_position(hex), &Sector::position) == 1;
    };
    while (!is_free()) {
      hex = random_.pick(worlds_).hex;
      ++hex.y;
    }
    worlds_.push_back({.hex = hex, .uwp = "A865877-C", .pbg = "100"});
    lines.push_back(fmt::format("worlds.{}.uwp = 'A865877-C'", place(hex)));
  }

  void add_politics(std::vector<std::string>& lines) {
    const std::string one = random_.pick(worlds_).allegiance;
    const std::string other = random_.pick(worlds_).allegiance;
    embargoes_.emplace_back(one, other);
    lines.push_back(fmt::format("embargo = [['{}', '{}']]", one, other));
    if (random_.percent(30)) {
      closed_sides_.insert(other);
      lines.push_back(fmt::format("close_allegiances = ['{}']", other));
    }
    for (const World& world : worlds_) {
      if (closed_sides_.contains(world.allegiance)) closed_.insert(world.hex);
    }
  }

  std::vector<Sector> sectors_;
  std::vector<World> worlds_;
  std::set<Hex> closed_;
  std::set<std::string> closed_sides_;
  std::vector<std::pair<Hex, Hex>> cuts_;
  std::vector<std::pair<std::string, std::string>> embargoes_;
  Hex last_removed_{1'000'000, 0};
  Random random_;
};

scenario::Scenario parsed(const std::vector<std::string>& lines) {
  return scenario::parse_scenario(fmt::to_string(fmt::join(lines, "\n")), "s.toml");
}

trade::testing::WholeRun run_of(const Recipe& recipe, const trade::Rules& rules) {
  return trade::testing::real_run(recipe.galaxy, rules,
                                  {.closed = recipe.plan.closed, .barriers = recipe.plan.barriers});
}

class StackedScenarios : public ::testing::TestWithParam<int> {};

TEST_P(StackedScenarios, GiveTheNaiveRunOnTheChangedGalaxyInAnyOrderOfEntries) {
  const auto seed = static_cast<std::uint64_t>(GetParam());
  const Galaxy original = sample::generate_galaxy({.seed = seed, .columns = 11, .rows = 10});
  const Campaign campaign;
  const trade::Rules rules = settings::default_rules();
  Observer deaf;
  ScenarioMaker maker(original, seed);
  Random random(seed);
  Variation as_made;
  Variation shuffled;
  for (int layer = 0; layer < 3; ++layer) {
    std::vector<std::string> lines = maker.next_scenario();
    as_made.scenarios.push_back(parsed(lines));
    random.shuffle(lines);
    shuffled.scenarios.push_back(parsed(lines));

    const Recipe recipe = recipe_for(campaign, original, as_made, deaf);
    const trade::testing::WholeRun expected = maker.naive_run(rules);
    ASSERT_TRUE(recipe.galaxy.worlds() == maker.galaxy().worlds());
    EXPECT_TRUE(run_of(recipe, rules) == expected);
    EXPECT_EQ(recipe_for(campaign, original, shuffled, deaf).plan, recipe.plan);

    // The scenario that a run keeps does the work of the whole stack.
    const Recipe again = recipe_for(campaign, original, {{parsed({recipe.plan.scenario})}}, deaf);
    EXPECT_TRUE(run_of(again, rules) == expected) << recipe.plan.scenario;
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, StackedScenarios, ::testing::Range(1, 13));

}  // namespace

}  // namespace starlane::campaign

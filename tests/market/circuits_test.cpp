#include "market/circuits.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "journey/scenes.hpp"
#include "market/brute_force.hpp"
#include "market/traders.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/journey.hpp"

namespace starlane::market {
namespace {

using testing::TradingScene;
using testing::Walk;

struct Lap {
  Walk walk;
  std::int64_t profit = 0;
  std::set<Hex> worlds;  ///< Without the one that all must call at.

  std::int64_t jumps() const { return std::ssize(walk) - 1; }

  bool is_worse_than(const Lap& other) const {
    return std::pair(profit * other.jumps(), -jumps()) <
           std::pair(other.profit * jumps(), -other.jumps());
  }

  bool is_like(const Lap& listed) const {
    const auto shared =
        std::ranges::count_if(worlds, [&](Hex at) { return listed.worlds.contains(at); });
    return 2 * shared >= std::ssize(worlds);
  }
};

void add_laps_from(Hex home, const TradingScene& scene, const CircuitOrder& order,
                   std::vector<Lap>& laps) {
  const Parsecs range = scene.options.ship.jump;
  Walk stops{home};
  std::ranges::copy_if(scene.open_hexes, std::back_inserter(stops), [&](Hex hex) {
    return hex != home && distance(home, hex) * 2 <= range * order.most_jumps && order.in_area(hex);
  });
  Walk start{home};
  scene.for_each_walk(start, stops, order.most_jumps, [&](const Walk& walk) {
    if (walk.size() == 1) return true;
    if (walk.back() != home) {
      const int jumps_left = order.most_jumps + 1 - static_cast<int>(walk.size());
      return distance(home, walk.back()) <= range * jumps_left &&
             (std::ranges::count(walk, walk.back()) == 1 || !scene.galaxy.world_at(walk.back()));
    }
    std::set<Hex> worlds(walk.begin(), walk.end());
    std::erase_if(worlds, [&](Hex hex) { return !scene.galaxy.world_at(hex); });
    if (worlds.size() < 2) return false;
    if (order.through) worlds.erase(home);
    if (const auto profit = scene.profit_of(walk)) laps.push_back({walk, *profit, worlds});
    return false;
  });
}

std::vector<Lap> all_laps(const TradingScene& scene, const CircuitOrder& order) {
  std::vector<Lap> laps;
  for (const WorldId world : scene.galaxy.worlds().ids()) {
    const Hex hex = scene.galaxy.worlds()[world].hex;
    if (order.through ? world == order.through : scene.is_open(hex) && order.in_area(hex)) {
      add_laps_from(hex, scene, order, laps);
    }
  }
  return laps;
}

class CircuitProperties : public ::testing::TestWithParam<int> {};

TEST_P(CircuitProperties, EachIsTheBestByBruteForceOfThoseThatDiffer) {
  Random random(GetParam());
  int listed = 0;
  for (int round = 0; round < 12; ++round) {
    SCOPED_TRACE(round);
    const TradingScene scene(random);
    const int last_column = random.between(0, 4);
    CircuitOrder order{.in_area = [&](Hex hex) { return hex.x <= last_column; },
                       .count = random.between(1, 6)};
    if (random.percent(50)) order.through = WorldId{random.below(scene.galaxy.worlds().size())};
    const bool few_jumps = scene.options.ship.jump == Parsecs{1} && !scene.options.deep_space;
    order.most_jumps = random.between(2, (few_jumps ? 7 : 4) + (order.through ? 1 : 0));

    const Circuits found = best_circuits(scene.galaxy, scene.options, scene.terms, order);
    EXPECT_TRUE(found.complete());
    std::vector<Lap> laps = all_laps(scene, order);
    for (const Circuit& circuit : found.best) {
      const auto same = std::ranges::find(laps, testing::walk_of(circuit.journey), &Lap::walk);
      ASSERT_NE(same, laps.end()) << "it is no circuit, or too like one before";
      const Lap& lap = *same;
      EXPECT_EQ(circuit.profit.value, lap.profit);
      EXPECT_TRUE(std::ranges::none_of(laps, [&](const Lap& it) { return lap.is_worse_than(it); }));
      std::erase_if(laps, [given = lap](const Lap& other) { return other.is_like(given); });
      ++listed;
    }
    EXPECT_TRUE(std::ssize(found.best) == order.count || laps.empty());
  }
  EXPECT_GE(listed, 6);
}

INSTANTIATE_TEST_SUITE_P(Seeds, CircuitProperties, ::testing::Range(0, 12));

class CircuitsInAPatch : public ::testing::Test {
 protected:
  Circuits circuits(const CircuitOrder& order = {.most_jumps = 8}) const {
    return best_circuits(galaxy, options, terms, order);
  }

  Galaxy galaxy = testing::patch_of_galaxy(1, 12, 60);
  journey::Options options = settings::default_journey_options();
  Terms terms = testing::terms_with();
};

/// Whether the first circuit in which the lists differ is the better in `list`.
bool is_no_worse(const Circuits& list, const Circuits& other) {
  for (std::size_t rank = 0; rank < other.best.size(); ++rank) {
    if (rank == list.best.size()) return false;
    const Circuit& mine = list.best[rank];
    const Circuit& theirs = other.best[rank];
    if (testing::walk_of(mine.journey) == testing::walk_of(theirs.journey)) continue;
    return mine.profit * theirs.journey.jumps > theirs.profit * mine.journey.jumps;
  }
  return true;
}

TEST_F(CircuitsInAPatch, AreProvenOnlyAsFarAsTheEffortLasts) {
  const Circuits whole = circuits();
  ASSERT_EQ(whole.best.size(), 5U);
  int unproven = 0;
  for (terms.effort = whole.steps; terms.effort > 100; terms.effort /= 3) {
    const Circuits cut = circuits();
    EXPECT_TRUE(is_no_worse(whole, cut));
    EXPECT_EQ(cut.complete(), cut.proven_jumps == 8);
    for (std::size_t rank = 0; rank < cut.best.size(); ++rank) {
      const Circuit& circuit = cut.best[rank];
      if (circuit.journey.optimal) {
        EXPECT_EQ(testing::walk_of(circuit.journey), testing::walk_of(whole.best[rank].journey));
      } else {
        ++unproven;
        EXPECT_EQ(cut.cutoff, Cutoff::effort);
      }
    }
  }
  EXPECT_GT(unproven, 0);
}

TEST_F(CircuitsInAPatch, LoseNothingToMoreJumpsHoweverShortTheEffort) {
  for (const std::optional<WorldId> through : {std::optional(WorldId{30}), {}}) {
    for (const std::int64_t effort : {3'000, 40'000}) {
      terms.effort = effort;
      Circuits shorter;
      for (const int most_jumps : {2, 3, 4, 6, 9, 24, most_circuit_jumps}) {
        const Circuits longer = circuits({.through = through, .most_jumps = most_jumps});
        EXPECT_TRUE(is_no_worse(longer, shorter)) << effort << " steps, " << most_jumps;
        shorter = longer;
      }
      EXPECT_FALSE(shorter.complete());
      EXPECT_GE(shorter.best.size(), 2U);
    }
  }
}

TEST_F(CircuitsInAPatch, BeginAlikeHoweverManyAreWanted) {
  terms.effort = 20'000;
  const Circuits few = circuits({.most_jumps = 24, .count = 2});
  const Circuits many = circuits({.most_jumps = 24, .count = 9});
  ASSERT_EQ(few.best.size(), 2U);
  EXPECT_EQ(testing::walk_of(few.best[1].journey), testing::walk_of(many.best.at(1).journey));
}

TEST_F(CircuitsInAPatch, KeepTheShorterOnesWhenTheLongerHaveTooManyStates) {
  options.ship.jump = Parsecs{1};
  const Circuits shorter = circuits({.most_jumps = 4, .count = 1});
  options.most_states = 600;
  const Circuits longer = circuits({.most_jumps = most_circuit_jumps, .count = 1});
  EXPECT_EQ(longer.cutoff, Cutoff::states);
  EXPECT_TRUE(is_no_worse(longer, shorter));
}

TEST_F(CircuitsInAPatch, CountTheStopAtHomeInTheirWeeks) {
  options.ship.days_per_stop = 7;
  const Circuit best = circuits().best.at(0);
  EXPECT_EQ(best.days, 14 * best.journey.jumps);
  EXPECT_EQ(best.profit_a_week(), Credits{best.profit.value / 2 / best.journey.jumps});
  options.ship.days_per_jump = options.ship.days_per_stop = 0;
  EXPECT_EQ(circuits().best.at(0).profit_a_week(), std::nullopt);
}

TEST_F(CircuitsInAPatch, CanBeCancelled) {
  const Cancellation at_once([] { return true; });
  EXPECT_THROW(best_circuits(galaxy, options, terms, {.most_jumps = 12}, {}, at_once), Error);
}

}  // namespace
}  // namespace starlane::market

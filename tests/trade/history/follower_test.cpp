#include "trade/history/follower.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "sample/generator.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/naive_run.hpp"
#include "trade/run_internals.hpp"

namespace starlane::trade::testing {
namespace {

struct Variant {
  Galaxy galaxy;
  RunOptions options;
};

struct LoggedRun {
  std::vector<WholeRoute> routes;
  PairLog pair_log;
  std::size_t taken_over = 0;
};

void append(auto& to, const auto& more) { to.insert(to.end(), more.begin(), more.end()); }

/// Draws a run's forests, and fills in what they take over from `earlier`.
LoggedRun drawn(Run& run, std::span<const WholeRoute> earlier = {}) {
  LoggedRun whole;
  while (const SharedForest forest = RunInternals::next_forest(run)) {
    for (const auto [pair, link] : forest->pair_log.discounts) {
      whole.pair_log.discounts.push_back({whole.pair_log.next_pair() + pair, link});
    }
    append(whole.pair_log.outcomes, forest->pair_log.outcomes);
    const RouteBatch batch = to_batch(*forest);
    auto own = batch.routes.begin();
    const auto take_own = [&](std::size_t count) {
      for (; count > 0; --count, ++own) {
        const std::span path = batch.path(*own);
        whole.routes.push_back({own->btn, own->cost, {path.begin(), path.end()}});
      }
    };
    for (const Alignment::Segment& segment : forest->alignment.segments) {
      if (segment.is_taken_over) append(whole.routes, earlier.first(segment.earlier));
      whole.taken_over += segment.is_taken_over ? segment.earlier : 0;
      earlier = earlier.subspan(segment.earlier);
      take_own(segment.own);
    }
    take_own(batch.routes.end() - own);
  }
  EXPECT_TRUE(earlier.empty());
  return whole;
}

LoggedRun fresh_run(const Variant& variant, const Rules& rules) {
  Run run(variant.galaxy, rules, variant.options);
  return drawn(run);
}

BaseRun base_of(const Variant& variant, const Rules& rules) {
  return {variant.galaxy, rules, variant.options.closed, variant.options.barriers, 1};
}

/// The routes of `after`, found by following the run of `before`.
LoggedRun following(const Variant& before, LoggedRun earlier, const Variant& after,
                    const Rules& rules) {
  BaseRun base = base_of(before, rules);
  if (!base.take(earlier.pair_log, rules)) throw Error("the pair log does not fit its own run");
  // A route that stands has no world that was removed.
  for (WholeRoute& route : earlier.routes) {
    for (WorldId& stop : route.path)
      stop = after.galaxy.world_at(before.galaxy.worlds()[stop].hex).value_or(WorldId{});
  }
  return drawn(*RunInternals::following(base, after.galaxy, rules, after.options), earlier.routes);
}

/// Puts a copy of one world in some empty hex.
void add_a_world(std::vector<World>& worlds, const Galaxy& galaxy, Random& random) {
  World added = random.pick(worlds);
  while (galaxy.world_at(added.hex))
    added.hex = {random.pick(worlds).hex.x, random.pick(worlds).hex.y};
  worlds.push_back(added);
}

/// Makes links dearer or cheaper, takes them away or brings them back.
Variant changed_a_little(Variant variant, const LoggedRun& run, Random& random) {
  std::vector<World> worlds = variant.galaxy.worlds();
  const std::size_t world = random.below(worlds.size());
  const std::vector<WorldId>& path = random.pick(run.routes).path;
  switch (random.below(11)) {
    case 0:
      variant.options.closed.emplace_back(world);
      break;
    case 1:
      variant.options.barriers.cuts.emplace_back(path.back(), path[path.size() - 2]);
      break;
    case 2:
      variant.options.closed.clear();
      variant.options.barriers = {};
      break;
    case 3:
      worlds[world].uwp[0] = random.pick(std::string("ABCEX"));
      break;
    case 4:
      worlds[world].remarks = random.percent(50) ? "Ag Ri" : "Cp";
      break;
    case 5:
      variant.options.barriers.embargoes.emplace_back(allegiance_code(worlds[world]),
                                                      allegiance_code(random.pick(worlds)));
      break;
    case 6:  // It cuts off a corner of the map.
      for (const WorldId id : variant.galaxy.worlds().ids()) {
        const int column = worlds[id.value].hex.x - worlds.front().hex.x;
        if (column >= 2 && column < 6) variant.options.closed.push_back(id);
      }
      break;
    case 7:
      add_a_world(worlds, variant.galaxy, random);
      break;
    case 8:
    case 9:  // The closed worlds and the cuts keep their numbers, and so move to other worlds.
      worlds.erase(worlds.begin() + random.pick(path).value);
      if (random.percent(50)) add_a_world(worlds, variant.galaxy, random);
      std::erase(variant.options.closed, WorldId{worlds.size()});
      std::erase_if(variant.options.barriers.cuts, [&](const auto& cut) {
        return std::max(cut.first, cut.second).value >= worlds.size();
      });
      break;
    default:
      worlds[world].allegiance = random.pick(worlds).allegiance;
  }
  variant.galaxy = {variant.galaxy.sectors(), std::move(worlds)};
  return variant;
}

/// Plain rules; ties everywhere; many pairs too long; links that fall at once, or slowly.
constexpr std::array rules_to_follow{
    "",
    "trade = {route_reuse = 2, links = {points = [2, 4, 6, 8], point_cost = 1000, "
    "border_points = 0, poor_starport_points = 0}}",
    "trade.max_jump = 2", "trade.route_reuse = 1", "trade.route_reuse = 50"};

class ChainOfFollowers : public ::testing::TestWithParam<int> {};

TEST_P(ChainOfFollowers, GivesTheRoutesAndThePairLogOfFreshRuns) {
  const auto seed = static_cast<std::uint64_t>(GetParam());
  Random random(seed);
  const Rules rules = settings::parse_rules(rules_to_follow[seed % rules_to_follow.size()]);
  Variant before{sample::generate_galaxy({.seed = seed, .columns = 36, .rows = 9}), {.threads = 1}};
  LoggedRun earlier = fresh_run(before, rules);
  std::size_t taken_over = 0;
  for (int link = 0; link < 6 && !earlier.routes.empty(); ++link) {
    Variant after = changed_a_little(before, earlier, random);
    const LoggedRun fresh = fresh_run(after, rules);
    after.options.search.mode = static_cast<search::Mode>(random.below(3));
    after.options.threads = random.between(1, 2);
    LoggedRun follower = following(before, earlier, after, rules);
    ASSERT_TRUE(follower.routes == fresh.routes) << "at change " << link;
    ASSERT_TRUE(follower.pair_log == fresh.pair_log) << "at change " << link;
    taken_over += follower.taken_over;
    before = std::move(after);
    earlier = std::move(follower);
  }
  EXPECT_GT(taken_over, 0);
}

INSTANTIATE_TEST_SUITE_P(Seeds, ChainOfFollowers, ::testing::Range(1, 16));

TEST(Follower, SearchesForNothingWhereNothingChanged) {
  const Variant variant{sample::generate_galaxy({.columns = 14, .rows = 14})};
  const Rules rules = settings::default_rules();
  const LoggedRun earlier = fresh_run(variant, rules);
  BaseRun base = base_of(variant, rules);
  ASSERT_TRUE(base.take(earlier.pair_log, rules));
  const auto run = RunInternals::following(base, variant.galaxy, rules, {});
  EXPECT_EQ(drawn(*run, earlier.routes).taken_over, earlier.routes.size());
  EXPECT_EQ(run->counters().searches, 0);
}

TEST(Follower, TakesOverEveryRouteWhenAClosedWorldIsRemoved) {
  const Variant before{sample::generate_galaxy({.columns = 14, .rows = 14}),
                       {.closed = {WorldId{0}}}};
  const Rules rules = settings::default_rules();
  const LoggedRun earlier = fresh_run(before, rules);
  const auto& worlds = before.galaxy.worlds();
  const Variant after{{before.galaxy.sectors(), {worlds.begin() + 1, worlds.end()}}};
  const LoggedRun follower = following(before, earlier, after, rules);
  EXPECT_EQ(follower.taken_over, earlier.routes.size());
  EXPECT_TRUE(follower.routes == fresh_run(after, rules).routes);
}

TEST(Follower, LosesEveryRouteIfItHasNoPairs) {
  const Variant before{sample::generate_galaxy({.columns = 8, .rows = 8})};
  const Rules rules = settings::default_rules();
  const LoggedRun earlier = fresh_run(before, rules);
  ASSERT_FALSE(earlier.routes.empty());
  const Variant after{{before.galaxy.sectors(), {before.galaxy.worlds().front()}}};
  EXPECT_TRUE(following(before, earlier, after, rules).routes.empty());
}

TEST(Follower, SearchesOnlyForThePairsOfAWorldWhoseLoadsAloneChange) {
  const Variant before{sample::generate_galaxy({.columns = 14, .rows = 14})};
  const Rules rules = settings::default_rules();
  const LoggedRun earlier = fresh_run(before, rules);
  const WorldId capital = earlier.routes.back().path.back();
  std::vector<World> worlds = before.galaxy.worlds();
  worlds[capital.value].remarks += " Cx";
  const Variant after{{before.galaxy.sectors(), worlds}};

  const auto is_of_others = [&](const WholeRoute& route) {
    return route.path.front() != capital && route.path.back() != capital;
  };
  EXPECT_EQ(following(before, earlier, after, rules).taken_over,
            std::ranges::count_if(earlier.routes, is_of_others));
}

TEST(Follower, HasNoPairLogToFollowWhereLinksFallSlowly) {
  const Variant variant{sample::generate_galaxy({.columns = 14, .rows = 14})};
  const Rules rules = settings::parse_rules("trade.route_reuse = 51");
  const LoggedRun earlier = fresh_run(variant, rules);
  EXPECT_TRUE(earlier.pair_log == PairLog());
  EXPECT_FALSE(base_of(variant, rules).take(earlier.pair_log, rules));
}

TEST(Follower, RefusesAPairLogWithAGap) {
  const Variant variant{sample::generate_galaxy({.columns = 14, .rows = 14})};
  const Rules rules = settings::default_rules();
  PairLog pair_log = fresh_run(variant, rules).pair_log;
  pair_log.outcomes.pop_back();
  EXPECT_FALSE(base_of(variant, rules).take(pair_log, rules));
}

}  // namespace
}  // namespace starlane::trade::testing

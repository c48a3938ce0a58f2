#include "starlane/trade/run.hpp"

#include <gmock/gmock.h>

#include "base/random.hpp"
#include "sample/generator.hpp"
#include "search/bounds/memory_history.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"
#include "trade/lane_finder.hpp"
#include "trade/link_graph.hpp"
#include "trade/naive_run.hpp"
#include "trade/run_internals.hpp"

namespace starlane::trade::testing {
namespace {

using search::Mode;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Galaxy galaxy_of(std::uint64_t seed, int side) {
  return sample::generate_galaxy({.seed = seed, .columns = side, .rows = side});
}

/// Each bit of `mix` is one switch.
search::Options options_of(Mode mode, unsigned mix) {
  const auto on = [&](int bit) { return ((mix >> bit) & 1) != 0; };
  return {.mode = mode,
          .drop_dead_links = on(0),
          .dead_ends = on(1),
          .heuristics = {.parsecs = on(2), .min_edge = on(3), .landmarks = on(4) ? 5 : 0},
          .bounds = {.preheat = on(5), .reheat = on(6), .landmarks = on(7)}};
}

search::Options random_options(Mode mode, Random& random) {
  search::Options options = options_of(mode, random.between(0, 255));
  options.queue = random.percent(50) ? search::QueueKind::buckets : search::QueueKind::heap;
  options.heuristics.landmarks *= random.between(1, 4);
  options.heuristics.placement = static_cast<search::Placement>(random.below(4));
  options.bounds.origin_neighbours = random.percent(70);
  options.bounds.goal_neighbours = random.percent(70);
  options.bounds.meeting_routes = random.percent(70);
  options.bounds.known_routes = random.percent(60);
  options.bounds.reheat_every = random.between(1, 4);
  return options;
}

search::MemoryHistory history_of(const WholeRun& run) {
  search::MemoryHistory history(run.results.worlds.size(), 1000, true);
  for (const WholeRoute& route : run.routes) {
    std::vector<search::NodeId> path(route.path.size());
    std::ranges::transform(route.path, path.begin(), node_of);
    history.record(path, route.cost);
  }
  return history;
}

class EveryMode : public ::testing::TestWithParam<Mode> {};

TEST_P(EveryMode, GivesTheNaiveRunWithEveryMixOfSwitches) {
  const Galaxy galaxy = galaxy_of(1, 12);
  const Rules rules = settings::default_rules();
  const WholeRun expected = naive_run(galaxy, rules);
  ASSERT_GT(expected.routes.size(), 100);
  for (unsigned mix = 0; mix < 256; ++mix) {
    const RunOptions options{.search = options_of(GetParam(), mix), .threads = 1};
    ASSERT_TRUE(real_run(galaxy, rules, options) == expected) << "mix " << mix;
  }
}

TEST_P(EveryMode, GivesTheNaiveRunOnAnyGalaxyRulesAndThreads) {
  Totals seen;
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    Random random(seed);
    const Galaxy galaxy = galaxy_of(seed, seed == 0 ? 26 : 16);
    Rules rules = settings::default_rules();
    rules.min_btn = seed == 0 ? 15 : random.between(10, 16);
    rules.max_jump = Parsecs{random.pick(std::array{1, 2, 3, 4, 6, 10})};
    rules.route_reuse = random.pick(std::array{1, 2, 10, 500});
    const WholeRun expected = naive_run(galaxy, rules);
    seen.unreachable += expected.results.totals.unreachable;
    seen.too_long += expected.results.totals.too_long;
    for (int round = 0; round < 5; ++round) {
      const RunOptions options{.search = round == 0 ? search::Options{.mode = GetParam()}
                                                    : random_options(GetParam(), random),
                               .threads = random.between(1, 4)};
      ASSERT_TRUE(real_run(galaxy, rules, options) == expected) << seed << ", " << round;
    }
  }
  EXPECT_GT(seen.unreachable, 0);
  EXPECT_GT(seen.too_long, 0);
}

TEST_P(EveryMode, PrunesByBoundsFromItsOwnHistory) {
  const Galaxy galaxy = galaxy_of(2, 24);
  for (const bool pruning : {true, false}) {
    SCOPED_TRACE(pruning);
    const auto work = [&](bool preheat) {
      trade::Run run(galaxy, settings::default_rules(),
                     {.search = {.mode = GetParam(),
                                 .drop_dead_links = pruning,
                                 .dead_ends = pruning,
                                 .bounds = {.preheat = preheat, .landmarks = false}}});
      finish(run);
      return run.counters();
    };
    const search::Counters cold = work(false);
    const search::Counters warm = work(true);
    EXPECT_EQ(cold.bounded + cold.pruned + cold.reheated, 0);
    EXPECT_GT(warm.bounded, 0);
    EXPECT_GT(warm.pruned, 0);
    // In other modes the history holds only lone partners' routes, and those seldom fall.
    if (GetParam() == Mode::per_pair) {
      EXPECT_GT(warm.reheat_savings, 0);
    }
    // They bound so few searches that chance in the pruning outweighs what that saves.
    if (pruning && GetParam() != Mode::per_pair) continue;
    EXPECT_LT(warm.queued, cold.queued);
  }
}

TEST_P(EveryMode, PrunesByAnEarlierRunWithoutChangingARoute) {
  const Galaxy galaxy = galaxy_of(2, 18);
  Rules rules = settings::parse_rules("trade = {max_jump = 5, route_reuse = 2}");
  search::MemoryHistory earlier = history_of(real_run(galaxy, rules));
  rules = settings::default_rules();
  trade::Run run(
      galaxy, rules,
      {.search = {.mode = GetParam(), .bounds = {.preheat = false, .landmarks = false}}});
  RunInternals::reheat_from(run, earlier);
  EXPECT_TRUE(finish(run) == real_run(galaxy, rules));
  EXPECT_GT(run.counters().pruned, 0);
}

INSTANTIATE_TEST_SUITE_P(TradeRun, EveryMode,
                         ::testing::Values(Mode::automatic, Mode::per_pair, Mode::shared));

TEST(TradeRun, LeavesAClosedWorldWithoutTrade) {
  const Galaxy galaxy = galaxy_of(1, 14);
  const Rules rules = settings::default_rules();
  const WorldId hub = real_run(galaxy, rules).routes.front().path.front();
  const Results results = real_run(galaxy, rules, {.closed = {hub}}).results;
  EXPECT_TRUE(results.worlds[hub].closed);
  EXPECT_EQ(results.worlds[hub].own.routes + results.worlds[hub].through.routes, 0);
}

TEST(TradeRun, HasNothingToDoInAnEmptyGalaxy) {
  EXPECT_TRUE(real_run(Galaxy{}, settings::default_rules()) == WholeRun{});
}

TEST(TradeRun, GoesOnFromReplayedRoutesAsIfUnbroken) {
  const Galaxy galaxy = galaxy_of(3, 16);
  const Rules rules = settings::default_rules();
  const WholeRun whole = real_run(galaxy, rules);
  RouteBatch half = trade::Run(galaxy, rules).next_batch().value_or(RouteBatch{});
  half.routes.resize(half.routes.size() / 2);
  half.pairs_done = 0;

  trade::Run resumed(galaxy, rules);
  resumed.replay(half);
  const WholeRun rest = finish(resumed);
  EXPECT_EQ(rest.routes.size() + half.routes.size(), whole.routes.size());
  EXPECT_TRUE(rest.results == whole.results);

  trade::Run other(galaxy_of(4, 16), rules);
  EXPECT_THAT([&] { other.replay(half); }, ThrowsMessage<Error>(HasSubstr("do not fit")));
}

TEST(TradeRun, RefusesFiguresThatWouldOverflow) {
  const Galaxy galaxy = galaxy_of(1, 12);
  const auto run_with = [&](const char* toml) {
    return [&galaxy, toml] { real_run(galaxy, settings::parse_rules(toml)); };
  };
  EXPECT_THAT(run_with("trade.cargo.amounts = [1]"), ThrowsMessage<Error>(HasSubstr("64 bits")));
  EXPECT_THAT(run_with("trade.links = {points = [1, 1, 1, 99999], point_cost = 99999}"),
              ThrowsMessage<Error>(HasSubstr("a link would cost")));
}

TEST(TradeRun, ReportsAnOverflowingTotalFromItsBatchOnAnyThreads) {
  const Galaxy galaxy = galaxy_of(1, 12);
  Rules rules = settings::default_rules();
  rules.cargo.amounts.assign(40, std::int64_t{1} << 61);
  for (const int threads : {1, 2}) {
    trade::Run run(galaxy, rules, {.threads = threads});
    EXPECT_THAT([&] { run.next_batch(); }, ThrowsMessage<Error>(HasSubstr("64 bits")));
  }
}

TEST(LaneFinder, RefusesLinksThatNoRunCanHaveLeft) {
  const Galaxy galaxy = galaxy_of(1, 12);
  const Rules rules = settings::default_rules();
  Results results = real_run(galaxy, rules).results;
  search::MemoryHistory history(galaxy.worlds().size(), 0, false);
  LinkTrade& link = results.links.front();
  for (const Cost cost : {Cost{0}, link.first_cost + Cost{1}}) {
    link.cost = cost;
    EXPECT_THAT([&] { const LaneFinder finder(galaxy, rules, results, {}, history); },
                ThrowsMessage<Error>(HasSubstr("do not fit")));
  }
}

TEST(LaneFinder, FindsTheSameLanesWithFewerInsertionsFromTheRunsRoutes) {
  const Galaxy galaxy = galaxy_of(5, 18);
  const Rules rules = settings::default_rules();
  const WholeRun run = real_run(galaxy, rules);
  search::MemoryHistory history = history_of(run);
  LaneFinder warm(galaxy, rules, run.results, {.drop_dead_links = false}, history);
  LaneFinder cold(galaxy, rules, run.results,
                  {.drop_dead_links = false, .bounds = {.preheat = false}}, history);
  for (const WholeRoute& route : run.routes | std::views::take(50)) {
    const Lane lane = warm.find(route.path.front(), route.path.back()).value_or(Lane{});
    EXPECT_LT(lane.cost, route.cost);
    EXPECT_EQ(lane.stops.front(), route.path.front());
    EXPECT_EQ(lane.stops, cold.find(route.path.front(), route.path.back()).value_or(Lane{}).stops);
  }
  EXPECT_EQ(warm.counters().bounded, 50);
  EXPECT_LT(warm.counters().queued, cold.counters().queued);
}

}  // namespace
}  // namespace starlane::trade::testing

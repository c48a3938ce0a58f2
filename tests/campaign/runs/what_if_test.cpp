#include <gmock/gmock.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "campaign/queries/changes.hpp"
#include "campaign/runs/catalogue.hpp"
#include "campaign/runs/computation.hpp"
#include "campaign/runs/prepared_base.hpp"
#include "campaign/runs/run_storage.hpp"
#include "sample/generator.hpp"
#include "store/checking/check.hpp"
#include "store/reading/comparison.hpp"
#include "store/sqlite/writer_lock.hpp"
#include "support/files.hpp"

namespace starlane::campaign {
namespace {

using ::testing::AssertionFailure;
using ::testing::AssertionResult;

/// Stops a run after its first batch.
struct Interrupter : Observer {
  void progress(std::string_view /*task*/, std::int64_t /*done*/, std::int64_t /*total*/) override {
    heard = true;
  }
  bool wants_to_cancel() override { return heard; }
  bool heard = false;
};

trade::RouteBatch all_routes_of(store::StoredRun& run) {
  const auto snapshot = run.snapshot();
  trade::RouteBatch batch;
  for (std::int64_t id = 0; id < run.routes().all().count; ++id) {
    run.routes().add_to(batch, store::RouteId{id});
  }
  return batch;
}

/// By way of the index of paths.
std::vector<store::RouteId> routes_touching(store::StoredRun& run, WorldId world) {
  std::vector<store::RouteId> ids;
  for (const store::RouteRange range : run.routes().ranges_touching({&world, 1})) {
    run.routes().scan(range, {&world, 1}, [&](const store::StoredRoute& route) {
      ids.push_back(route.id);
      return true;
    });
  }
  return ids;
}

AssertionResult is_same_run(store::StoredRun& one, store::StoredRun& other) {
  if (one.results() != other.results()) return AssertionFailure() << "the results differ";
  const trade::RouteBatch routes = all_routes_of(one);
  const trade::RouteBatch others = all_routes_of(other);
  if (routes.routes != others.routes) return AssertionFailure() << "the routes differ";
  if (routes.stops != others.stops) return AssertionFailure() << "the paths differ";
  if (one.pair_log() != other.pair_log()) return AssertionFailure() << "the pair logs differ";
  for (WorldId world{0}; world.value < one.info().totals.worlds; world.value += 40) {
    if (one.routes().routes_at(world) != other.routes().routes_at(world) ||
        routes_touching(one, world) != routes_touching(other, world)) {
      return AssertionFailure() << "an index differs";
    }
  }
  return ::testing::AssertionSuccess();
}

auto gains_of_pairs(store::StoredRun& before, store::StoredRun& after) {
  std::map<std::pair<WorldId, WorldId>, std::int64_t> gains;
  for (const store::FlowChange& pair : compare(before, after).pairs) {
    gains[{pair.a, pair.b}] = pair.after - pair.before;
  }
  return gains;
}

class WhatIfs : public ::testing::Test {
 protected:
  FinishedRun begin_with(const sample::Blueprint& blueprint) {
    return compute(recipe_for(game, sample::generate_galaxy(blueprint), {}, deaf));
  }

  FinishedRun compute(Recipe recipe) {
    return compute_run(game, std::move(recipe), deaf).value_or(FinishedRun());
  }

  campaign::Run trial_of(Recipe recipe, Observer& observer) const {
    auto trial = compute_trial(game, std::move(recipe), observer);
    if (!trial) Cancellation::fail();
    return *std::move(trial);
  }
  campaign::Run trial_of(Recipe recipe) { return trial_of(std::move(recipe), deaf); }

  Recipe varying(RunId base) { return recipe_varying(game, open_run(game, base), {}, deaf); }

  /// Closes a world, or opens it again.
  Recipe toggling(RunId base, WorldId world) {
    Recipe recipe = varying(base);
    std::vector<WorldId>& closed = recipe.plan.closed;
    if (std::erase(closed, world) == 0)
      closed.insert(std::ranges::lower_bound(closed, world), world);
    return recipe;
  }

  Recipe without(RunId base, WorldId world) {
    Recipe recipe = varying(base);
    std::vector<World> worlds = recipe.galaxy.worlds();
    worlds.erase(worlds.begin() + world.value);
    recipe.galaxy = {recipe.galaxy.sectors(), std::move(worlds)};
    std::erase(recipe.plan.closed, world);
    for (WorldId& closed : recipe.plan.closed) closed.value -= closed > world ? 1 : 0;
    return recipe;
  }

  /// Of those that trade at all.
  static WorldId quietest_world(const FinishedRun& run) {
    return std::ranges::min(run.results.worlds.ids(), {}, [&](WorldId id) {
      const trade::WorldTrade& world = run.results.worlds[id];
      return std::pair(world.own.routes == 0, world.own.routes + world.through.routes);
    });
  }

  /// Computes the run again in another database, with no history.
  RunId fresh_twin_of(RunId id) {
    Recipe recipe = varying(id);
    recipe.base.reset();
    return compute_run(apart, std::move(recipe), deaf).value_or(FinishedRun()).id;
  }

  AssertionResult is_as_if_fresh(RunId id) {
    if (!twins.contains(id)) twins[id] = fresh_twin_of(id);
    store::StoredRun run(game.database, id);
    store::StoredRun twin(apart.database, twins[id]);
    return is_same_run(run, twin);
  }

  std::int64_t rows_in(const std::string& table) const {
    return store::open_database(game.database, store::Access::read)
        .integer("SELECT count(*) FROM " + table);
  }

  std::int64_t stored_routes() const {
    return store::open_database(game.database, store::Access::read)
        .integer("SELECT sum(routes) FROM route_packs");
  }

  void execute(const std::string& sql) const {
    store::LockedDatabase(game.database, store::Access::update).connection.execute(sql);
  }

  static constexpr sample::Blueprint small{.columns = 36, .rows = 10};
  testing::TempDir folder;
  Campaign game{.database = folder / "game.db", .threads = 2};
  Campaign apart{.database = folder / "apart.db", .threads = 1};
  std::map<RunId, RunId> twins;
  Observer deaf;
};

class ChainOfWhatIfs : public WhatIfs, public ::testing::WithParamInterface<int> {
 protected:
  Recipe random_change_to(RunId base) {
    const WorldId world{random.below(find_run(game, base).totals.worlds)};
    if (random.percent(40)) return toggling(base, world);
    if (random.percent(40)) return without(base, world);
    Recipe recipe = varying(base);
    std::vector<World> worlds = recipe.galaxy.worlds();
    worlds[world.value].uwp[0] = random.pick(std::string("ACEX"));
    worlds[world.value].remarks += random.percent(50) ? " Cp" : "";
    recipe.galaxy = {recipe.galaxy.sectors(), std::move(worlds)};
    return recipe;
  }

  Random random{static_cast<std::uint64_t>(GetParam())};
};

TEST_P(ChainOfWhatIfs, EqualsFreshRunsRowForRowWhateverIsDeleted) {
  std::vector runs{begin_with({.seed = random.below(1000), .columns = 30, .rows = 9}).id};
  std::int64_t shared = 0;
  for (int link = 0; link < 4; ++link) {
    const FinishedRun run =
        compute(random_change_to(random.percent(70) ? runs.back() : random.pick(runs)));
    shared += run.reused.shared;
    runs.push_back(run.id);
    if (random.percent(50)) {
      const RunId doomed = runs[random.below(runs.size() - 1)];
      delete_runs(game, {doomed}, deaf);
      std::erase(runs, doomed);
    }
  }
  EXPECT_GT(shared, 0);
  for (const RunId id : runs) EXPECT_TRUE(is_as_if_fresh(id)) << "run " << id.value;
  EXPECT_THAT(store::check_database(game.database).faults, ::testing::IsEmpty());

  random.shuffle(runs);
  for (const RunId id : runs) delete_runs(game, {id}, deaf);
  EXPECT_EQ(rows_in("route_packs") + rows_in("block_rows") + rows_in("span_rows") +
                rows_in("world_shifts"),
            0);
}

INSTANTIATE_TEST_SUITE_P(Seeds, ChainOfWhatIfs, ::testing::Range(1, 7));

TEST_F(WhatIfs, SearchAndStoreLittleForASmallChange) {
  const FinishedRun base = begin_with(small);
  const FinishedRun run = compute(toggling(base.id, quietest_world(base)));
  const std::int64_t routes = run.results.totals.traffic.routes;
  EXPECT_GT(run.reused.taken_over, routes / 2);
  EXPECT_LT(run.counters.searches, base.counters.searches / 2);
  EXPECT_GT(run.reused.shared, run.reused.taken_over);
  const std::int64_t both = stored_routes();
  EXPECT_EQ(both, base.results.totals.traffic.routes + routes - run.reused.shared);

  delete_runs(game, {base.id}, deaf);
  EXPECT_GE(stored_routes(), routes);
  EXPECT_LE(stored_routes(), both);
  EXPECT_TRUE(is_as_if_fresh(run.id));
}

TEST_F(WhatIfs, FreeThePacksOfADeletedBaseThatTheyDoNotShare) {
  const FinishedRun base = begin_with(small);
  const auto routes_of = [&](WorldId id) { return base.results.worlds[id].own.routes; };
  const FinishedRun run =
      compute(toggling(base.id, std::ranges::max(base.results.worlds.ids(), {}, routes_of)));
  const std::int64_t both = stored_routes();
  delete_runs(game, {base.id}, deaf);
  EXPECT_LT(stored_routes(), both);
  EXPECT_TRUE(is_as_if_fresh(run.id));
}

TEST_F(WhatIfs, TakeOverRoutesThoughWorldsAreRemovedOrAdded) {
  const FinishedRun whole = begin_with(small);
  const FinishedRun fewer = compute(without(whole.id, quietest_world(whole)));
  Recipe restoring = varying(fewer.id);
  restoring.galaxy = whole.galaxy;
  auto trial = trial_of(restoring);
  const FinishedRun restored = compute(restoring);
  for (const FinishedRun* run : {&fewer, &restored}) {
    EXPECT_GT(run->reused.taken_over, run->results.totals.traffic.routes / 2);
    EXPECT_GT(run->reused.shared, run->reused.taken_over);
    EXPECT_TRUE(is_as_if_fresh(run->id));
  }
  EXPECT_THAT(store::check_database(game.database).faults, ::testing::IsEmpty());
  EXPECT_TRUE(is_same_run(trial.storage(), open_run(game, whole.id).storage()));
  EXPECT_THAT(gains_of_pairs(trial.storage(), open_run(game, whole.id).storage()),
              ::testing::IsEmpty());
}

TEST_F(WhatIfs, ShareTheSingleRoutesOfAnEarlierVersion) {
  std::filesystem::copy_file(testing::source_dir() / "tests/store/fixtures/schema-2.db",
                             game.database);
  std::filesystem::permissions(game.database, std::filesystem::perms::owner_all);
  take_over_rules(game, RunId{2});
  const FinishedRun closing = compute(toggling(RunId{2}, WorldId{3}));
  const FinishedRun removing = compute(without(RunId{2}, WorldId{3}));
  EXPECT_GT(closing.reused.shared, 0);
  EXPECT_GT(removing.reused.shared, 0);
  delete_runs(game, {RunId{1}, RunId{2}}, deaf);
  for (const RunId id : {closing.id, removing.id}) EXPECT_TRUE(is_as_if_fresh(id));
  EXPECT_THAT(store::check_database(game.database).faults, ::testing::IsEmpty());
  EXPECT_EQ(rows_in("routes"), 2 * closing.results.totals.traffic.routes);
}

TEST_F(WhatIfs, FollowOnePreparedBaseAgainAndAgainUntilItIsDeleted) {
  const FinishedRun base = begin_with(small);
  const auto prepared = prepare_base(open_run(game, base.id), game.threads);
  const auto with_it = [&](Recipe recipe) {
    recipe.prepared_base = prepared;
    return recipe;
  };
  const Recipe closing = with_it(toggling(base.id, quietest_world(base)));
  for (const Recipe& recipe : {closing, with_it(without(base.id, quietest_world(base)))}) {
    const FinishedRun run = compute(recipe);
    EXPECT_GT(run.reused.taken_over, 0);
    EXPECT_TRUE(is_as_if_fresh(run.id));
  }
  delete_runs(game, {base.id}, deaf);
  const FinishedRun alone = compute(closing);
  EXPECT_EQ(alone.reused.taken_over, 0);
  EXPECT_TRUE(is_as_if_fresh(alone.id));
}

TEST_F(WhatIfs, CorrectARunThatEmbargoedAProvinceAgainstItself) {
  const Galaxy plain = sample::generate_galaxy(small);
  std::vector<World> worlds = plain.worlds();
  for (std::size_t at = 0; at < worlds.size(); ++at)
    worlds[at].allegiance = at < 9 ? "ImDd" : "ImDc";
  Recipe old = recipe_for(game, {plain.sectors(), worlds}, {}, deaf);
  old.plan.barriers = {.embargoes = {{"Im", "ImDd"}}, .provinces_on_both_sides = true};
  const FinishedRun base = compute(std::move(old));
  execute("UPDATE runs SET barriers = json_remove(barriers, '$.provinces_on_both_sides')");

  const FinishedRun run = compute(varying(base.id));
  EXPECT_GT(run.results.totals.links, base.results.totals.links);
  EXPECT_GT(run.reused.taken_over, 0);
  EXPECT_TRUE(is_as_if_fresh(run.id));
  EXPECT_FALSE(find_run(game, run.id).plan.barriers.provinces_on_both_sides);
  EXPECT_THAT(compare_runs(game, base.id, run.id, deaf).causes.lifted,
              ::testing::ElementsAre(::testing::Pair("ImDd", "ImDd")));
}

TEST_F(WhatIfs, InStepsLetOtherRunsBeReadBetweenThem) {
  const FinishedRun base = begin_with(small);
  RunInSteps steps(RunInSteps::Kind::stored, game, toggling(base.id, quietest_world(base)), deaf);
  int count = 0;
  for (; steps.step(); ++count) EXPECT_EQ(open_run(game).info().id, base.id);
  EXPECT_GT(count, 1);
  EXPECT_TRUE(is_as_if_fresh(steps.take_stored().value_or(FinishedRun()).id));
}

TEST_F(WhatIfs, AreWholeInTheViews) {
  const FinishedRun base = begin_with({.columns = 20, .rows = 10});
  const RunId closing = compute(toggling(base.id, quietest_world(base))).id;
  const FinishedRun run = compute(without(closing, WorldId{4}));
  ASSERT_GT(run.reused.shared, 0);
  ASSERT_GT(rows_in("world_shifts"), 0);
  const RunId twin = fresh_twin_of(run.id);
  delete_runs(game, {base.id}, deaf);
  const auto rows = [](const Campaign& campaign, RunId id, const std::string& query) {
    store::Connection connection = store::open_database(campaign.database, store::Access::read);
    std::vector<std::string> all;
    store::Statement row(connection, query);
    for (row.with(id); row.step();) all.emplace_back(row.text(0));
    return all;
  };
  for (const char* query :
       {"SELECT json_array(route - run * 1000000000, origin, partner, btn, jumps, parsecs, cost, "
        "credits, passengers, tons) FROM routes WHERE run = ?",
        "SELECT json_array(route % 1000000000, stop, name) FROM stops "
        "WHERE route IN (SELECT route FROM routes WHERE run = ? ORDER BY cost, route LIMIT 9)"}) {
    EXPECT_THAT(rows(game, run.id, query), ::testing::Not(::testing::IsEmpty()));
    EXPECT_EQ(rows(game, run.id, query), rows(apart, twin, query));
  }
}

TEST_F(WhatIfs, CompareAsFreshRunsDo) {
  const FinishedRun base = begin_with(small);
  const RunId id = compute(toggling(base.id, quietest_world(base))).id;
  const auto changed_pairs = [](const Campaign& campaign, RunId before, RunId after) {
    store::StoredRun one(campaign.database, before);
    store::StoredRun other(campaign.database, after);
    return gains_of_pairs(one, other);
  };
  const RunId fresh_base = fresh_twin_of(base.id);
  const auto expected = changed_pairs(apart, fresh_base, fresh_twin_of(id));
  EXPECT_FALSE(expected.empty());
  EXPECT_EQ(changed_pairs(game, base.id, id), expected);
}

TEST_F(WhatIfs, AsTrialsBorrowTheRowsOfTheStoredRunThatTheyComeFrom) {
  const FinishedRun base = begin_with(small);
  const Recipe first = toggling(base.id, quietest_world(base));
  auto trial = trial_of(first);
  Recipe second = recipe_varying(game, trial, {}, deaf);
  second.plan.barriers.cuts.emplace_back(base.results.links.back().a, base.results.links.back().b);
  auto stacked = trial_of(second);
  EXPECT_EQ(list_runs(game).size(), 1);

  const auto fresh = [&](const Recipe& recipe) { return trial_of({recipe.galaxy, recipe.plan}); };
  auto fresh_trial = fresh(first);
  auto fresh_stacked = fresh(second);
  EXPECT_EQ(stacked.storage().routes().spans().all().front().owner(), base.id);
  EXPECT_TRUE(is_same_run(trial.storage(), fresh_trial.storage()));
  EXPECT_TRUE(is_same_run(stacked.storage(), fresh_stacked.storage()));
  EXPECT_FALSE(gains_of_pairs(trial.storage(), stacked.storage()).empty());
  EXPECT_EQ(gains_of_pairs(trial.storage(), stacked.storage()),
            gains_of_pairs(fresh_trial.storage(), fresh_stacked.storage()));
}

TEST_F(WhatIfs, ResumeWithoutTheirBaseAndCanBeVariedAgain) {
  // These give it a second batch of pairs.
  game.settings.assign("trade.min_btn=9", "the test");
  game.settings.assign("trade.btn.reach=[99]", "the test");
  const FinishedRun base = begin_with({.columns = 44, .rows = 18});
  Interrupter interrupter;
  ASSERT_FALSE(compute_run(game, toggling(base.id, quietest_world(base)), interrupter));
  const std::int64_t routes_so_far = list_runs(game).back().info.totals.traffic.routes;
  ASSERT_GT(rows_in("span_rows"), 0);
  delete_runs(game, {base.id}, deaf);
  const FinishedRun resumed = resume_run(game, {}, deaf).value_or(FinishedRun());
  EXPECT_GT(resumed.results.totals.traffic.routes, routes_so_far);
  const FinishedRun again = compute(varying(resumed.id));
  EXPECT_EQ(again.reused.taken_over, resumed.results.totals.traffic.routes);
  EXPECT_TRUE(is_as_if_fresh(again.id));
}

TEST_F(WhatIfs, StayExactWhereLittleIsTakenOver) {
  const FinishedRun base = begin_with(small);
  Recipe recipe = varying(base.id);
  for (const trade::LinkTrade& link : base.results.links) {
    if (link.a.value % 8 == 0) recipe.plan.barriers.cuts.emplace_back(link.a, link.b);
  }
  const FinishedRun run = compute(recipe);
  EXPECT_GT(run.reused.shared, 0);
  EXPECT_LT(run.reused.shared, run.results.totals.traffic.routes / 3);
  EXPECT_TRUE(is_as_if_fresh(run.id));
}

TEST_F(WhatIfs, BeginAfreshIfTheirBaseIsOfNoUse) {
  const FinishedRun base = begin_with({.columns = 14, .rows = 10});
  Recipe fewer_worlds = varying(base.id);
  std::vector<World> worlds = fewer_worlds.galaxy.worlds();
  worlds.resize(worlds.size() * 3 / 4);
  fewer_worlds.galaxy = {fewer_worlds.galaxy.sectors(), worlds};
  EXPECT_EQ(compute(fewer_worlds).reused.taken_over, 0);

  Campaign other_rules = game;
  other_rules.settings.assign("trade.route_reuse=3", "the test");
  EXPECT_EQ(compute(recipe_varying(other_rules, open_run(game, base.id), {}, deaf)).reused.shared,
            0);

  const Recipe same = varying(base.id);
  execute("UPDATE trail_rows SET checksum = checksum + 1 WHERE key < 2000000000");
  EXPECT_EQ(compute(same).reused.shared, 0);
  EXPECT_THAT(store::check_database(game.database).faults.at(0).message,
              ::testing::HasSubstr("pair log"));

  delete_runs(game, {base.id}, deaf);
  EXPECT_TRUE(compute(same).results == base.results);
}

TEST_F(WhatIfs, AreRefusedAsDamagedIfASpanIsMissing) {
  const FinishedRun base = begin_with(small);
  const RunId id = compute(toggling(base.id, quietest_world(base))).id;
  execute("DELETE FROM span_rows WHERE key = (SELECT max(key) FROM span_rows)");
  EXPECT_THAT([&] { open_run(game, id); },
              ::testing::Throws<Error>(::testing::Property(&Error::kind, ErrorKind::damaged)));
}

}  // namespace
}  // namespace starlane::campaign

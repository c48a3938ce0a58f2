#include "store/writing/run_writer.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <csignal>
#include <filesystem>
#include <span>

#include "base/random.hpp"
#include "starlane/settings/rules.hpp"
#include "starlane/trade/run.hpp"
#include "store/stored_runs.hpp"
#include "trade/run_internals.hpp"

namespace starlane::store {
namespace {

using testing::compute;
using testing::ComputedRun;
using testing::fails_with;
using testing::is_whole;
using testing::save;
using testing::small_galaxy;

class Writing : public testing::DatabaseTest {
 protected:
  /// Begins `run` and writes its first batches, then hands the writer to `end`.
  void write_part(std::size_t batches, int threads, const auto& end) {
    LockedDatabase database(file, Access::create);
    RunWriter writer(database, run.galaxy, {.checkpoint_routes = 500}, threads);
    writer.begin(run.plan);
    for (const auto& batch : std::span(run.batches).first(batches)) writer.write(batch);
    end(writer);
  }

  /// Finishes the latest unfinished run as `trade --resume` does.
  RunId resume() {
    LockedDatabase database(file, Access::update);
    EXPECT_EQ(testing::rows_of(database.connection, "PRAGMA integrity_check"), "ok|\n");
    trade::Run engine(run.galaxy, settings::parse_rules(run.plan.rules));
    RunWriter writer(database, run.galaxy, {}, 2);
    writer.resume(unfinished_run(database.connection, {}),
                  [&](const trade::RouteBatch& batch) { engine.replay(batch); });
    while (auto batch = trade::RunInternals::next_forest(engine)) writer.write(std::move(batch));
    return writer.finish(engine.results());
  }

  void expect_whole(RunId id, const ComputedRun& expected) {
    StoredRun stored(file, id);
    EXPECT_TRUE(is_whole(stored, expected)) << "run " << id.value;
  }

  std::int64_t routes_stored(RunId id) {
    Connection connection = open_database(file, Access::read);
    return find_run(connection, id).totals.traffic.routes;
  }

  ComputedRun run = compute(small_galaxy());
};

TEST_F(Writing, KeepsEverythingOnAnyNumberOfThreads) {
  ASSERT_GT(run.batches.size(), 5);
  for (const int threads : {1, 2}) expect_whole(save(file, run, threads), run);
}

TEST_F(Writing, KeepsLongJumpsAnomaliesAndAwkwardText) {
  std::vector<Sector> sectors = run.galaxy.sectors();
  std::vector<World> worlds = run.galaxy.worlds();
  sectors[0].name = "'); DROP TABLE runs; --";
  sectors[0].other_names = {"\"quoted\"", "Tlouté"};
  sectors[0].labels.push_back({.hex = {-3, 4}, .text = "\\ \n"});
  worlds[0].name = std::string("nul\0inside", 10);
  worlds[0].extensions = {"{ -1 }", "(D7E+5)", "[9C6D]", "BcC", 0};
  worlds[1].anomaly = true;
  worlds[2].anomaly = worlds[2].deep_space_station = true;
  const ComputedRun odd = compute(
      {sectors, worlds}, "[trade]\nmax_jump = 9\nlinks.points = [9, 9, 9, 9, 9, 9, 9, 9, 9]\n",
      {WorldId{5}, WorldId{9}});
  expect_whole(save(file, odd), odd);
  EXPECT_EQ(StoredRun(file).info().plan.closed, odd.plan.closed);
  EXPECT_EQ(StoredRun(file).info().plan.rules, odd.plan.rules);
}

TEST_F(Writing, KeepsTheWholePlanFromTheFirstCommit) {
  run.plan.scenario = "title = \"The 'frontier' war\"\n";
  run.plan.barriers = {.cuts = {{WorldId{3}, WorldId{8}}}, .embargoes = {{"Im", "Zh"}}};
  EXPECT_EXIT(write_part(0, 1, [](RunWriter&) { std::raise(SIGKILL); }),
              ::testing::KilledBySignal(SIGKILL), "");
  Connection connection = open_database(file, Access::read);
  EXPECT_EQ(unfinished_run(connection, {}).plan, run.plan);
  EXPECT_EQ(testing::rows_of(connection, "SELECT scenario FROM runs"), run.plan.scenario + "|\n");
}

TEST_F(Writing, KeepsARunWithoutRoutes) {
  const ComputedRun idle = compute(small_galaxy(), "[trade]\nmin_btn = 99\n");
  expect_whole(save(file, idle), idle);
}

TEST_F(Writing, StoresEqualGalaxiesOnce) {
  std::vector<World> worlds = run.galaxy.worlds();
  worlds.back().stars += " D";
  const auto galaxy_of = [&](RunId id) { return StoredRun(file, id).info().galaxy; };
  const GalaxyId first = galaxy_of(save(file, run));
  EXPECT_NE(galaxy_of(save(file, compute({run.galaxy.sectors(), worlds}))), first);
  EXPECT_EQ(galaxy_of(save(file, run)), first);
}

TEST_F(Writing, ResumesExactlyAfterBeingKilledAnywhere) {
  const ComputedRun earlier = compute(small_galaxy(2));
  save(file, earlier);
  Random random(5);
  for (int trial = 0; trial < 6; ++trial) {
    const std::size_t batches = trial == 0 ? 0 : random.below(run.batches.size() + 1);
    EXPECT_EXIT(write_part(batches, 1, [](RunWriter&) { std::raise(SIGKILL); }),
                ::testing::KilledBySignal(SIGKILL), "");
    const RunId id{trial + 2};
    EXPECT_EQ(StoredRun(file).info().id.value, id.value - 1);
    EXPECT_GE(routes_stored(id) + 600, std::min(300 * batches, run.all.routes.size()));
    EXPECT_EQ(resume(), id);
    expect_whole(id, run);
  }
  expect_whole(RunId{1}, earlier);
}

TEST_F(Writing, LosesNothingWhenSuspendedAndResumesBehindALaterRun) {
  write_part(3, 2, [](RunWriter& writer) { writer.suspend(); });
  EXPECT_EQ(routes_stored(RunId{1}), 900);
  EXPECT_THAT([&] { StoredRun(file, RunId{1}); }, fails_with("run 1 is not finished"));
  const ComputedRun later = compute(small_galaxy(2));
  expect_whole(save(file, later), later);
  EXPECT_EQ(resume(), RunId{1});
  expect_whole(RunId{1}, run);
  expect_whole(RunId{2}, later);
}

TEST_F(Writing, SurvivesADiskThatFillsAtAnyPage) {
  run = compute(small_galaxy(), "trade.min_btn = 9");  // For enough pages.
  const auto write_with_room = [&](int pages) {
    LockedDatabase database(file, Access::update);
    Connection& connection = database.connection;
    connection.execute(
        fmt::format("PRAGMA max_page_count = {}", connection.integer("PRAGMA page_count") + pages));
    RunWriter writer(database, run.galaxy, {.checkpoint_routes = 500}, 1 + (pages % 2));
    writer.begin(run.plan);
    for (const auto& batch : run.batches) writer.write(batch);
    writer.finish(run.results);
  };
  int failures = 0;
  for (bool failed = true; failed; failures += failed ? 1 : 0) {
    std::filesystem::remove(file);
    save(file, run);
    try {
      write_with_room(failures);
      failed = false;
    } catch (const Error& error) {
      ASSERT_THAT(error.what(), ::testing::HasSubstr("the disk is full"));
      resume();
    }
    expect_whole(RunId{1}, run);
    expect_whole(RunId{2}, run);
  }
  EXPECT_GT(failures, 4);
}

TEST_F(Writing, LeavesNothingOfADiscardedRun) {
  write_part(0, 2, [](RunWriter& writer) { writer.discard(); });
  Connection connection = open_database(file, Access::read);
  EXPECT_TRUE(list_runs(connection).empty());
  EXPECT_EQ(connection.integer("SELECT count(*) FROM world_rows"), 0);
}

TEST_F(Writing, AndReadingDoNotWaitForEachOther) {
  save(file, run);
  StoredRun opened_before(file);
  const auto snapshot = opened_before.snapshot();
  ASSERT_EQ(opened_before.links(), run.results.links);
  write_part(run.batches.size(), 1, [&](RunWriter& writer) {
    EXPECT_TRUE(WriterLock::is_being_written(file, RunId{2}));
    EXPECT_FALSE(WriterLock::is_being_written(file, RunId{1}));
    EXPECT_EQ(StoredRun(file).info().id, RunId{1});
    expect_whole(RunId{1}, run);
    writer.finish(run.results);
  });
  EXPECT_FALSE(WriterLock::is_being_written(file, RunId{2}));
  LockedDatabase database(file, Access::update);
  delete_runs(database.connection, {RunId{1}});
  EXPECT_TRUE(is_whole(opened_before, run));
}

}  // namespace
}  // namespace starlane::store

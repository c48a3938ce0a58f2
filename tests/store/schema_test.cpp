#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <string>

#include "store/checking/check.hpp"
#include "store/reading/comparison.hpp"
#include "store/sqlite/database.hpp"
#include "store/stored_runs.hpp"
#include "store/tables/galaxy_rows.hpp"

namespace starlane::store {
namespace {

using testing::rows_of;

/// West and north of Core, where division must round down, and with jumps of every length.
testing::ComputedRun run_with_negative_places() {
  const Galaxy galaxy = testing::small_galaxy();
  std::vector<Sector> sectors = galaxy.sectors();
  std::vector<World> worlds = galaxy.worlds();
  for (Sector& sector : sectors) sector.position = {sector.position.x - 1, sector.position.y - 2};
  for (World& world : worlds) world.extensions = {};
  worlds[0].extensions = {"{ 4 }", "(D7E+5)", "[9C6D]", "BcCeF", 8};
  worlds[1].extensions.worlds = 0;
  for (World& world : worlds) world.hex = {world.hex.x - 32, world.hex.y - 80};
  return testing::compute({sectors, worlds},
                          "[trade]\nmax_jump = 7\nlinks.points = [9, 9, 9, 9, 9, 9, 9]\n");
}

class Views : public testing::DatabaseTest {
 protected:
  Views() {
    testing::save(file, testing::compute(testing::small_galaxy(2)));
    testing::save(file, run);
  }

  std::string query(const std::string& sql, int columns) {
    Connection connection = open_database(file, Access::read);
    return rows_of(connection, sql, columns);
  }

  std::string place(WorldId id) const {
    const World& world = run.galaxy.worlds()[id];
    return fmt::format("{}|{}|{}|", world.name, run.galaxy.sector_of(world.hex).name,
                       to_string(local_hex(world.hex)));
  }

  testing::ComputedRun run = run_with_negative_places();
};

TEST_F(Views, NameWorlds) {
  std::string expected;
  for (const WorldId id : run.galaxy.worlds().ids()) {
    const Hex hex = run.galaxy.worlds()[id].hex;
    expected +=
        fmt::format("{}{}|{}|\n", place(id),
                    run.galaxy.sector_of(hex).subsector_names[subsector_index(local_hex(hex))],
                    run.results.worlds[id].own.credits / 2);
  }
  EXPECT_EQ(
      query("SELECT name, sector, hex, subsector, credits FROM worlds NATURAL JOIN latest", 5),
      expected);
}

TEST_F(Views, ShowExtensionsAndNullWhereThereAreNone) {
  for (const std::string view : {"worlds WHERE run = 2", "places WHERE galaxy = 2"}) {
    EXPECT_EQ(
        query("SELECT json_array(ix, ex, cx, nobility, worlds) FROM " + view + " AND world < 3", 1),
        "[\"{ 4 }\",\"(D7E+5)\",\"[9C6D]\",\"BcCeF\",8]|\n[null,null,null,null,0]|\n"
        "[null,null,null,null,null]|\n");
  }
}

TEST_F(Views, NameLinks) {
  std::string expected;
  for (const trade::LinkTrade& link : run.results.links) {
    expected += fmt::format("{}{}{}|\n", place(link.a), place(link.b), link.cost.value);
  }
  EXPECT_EQ(
      query("SELECT a, a_sector, a_hex, b, b_sector, b_hex, cost FROM links WHERE run = 2", 7),
      expected);
}

TEST_F(Views, NameRoutes) {
  std::string expected;
  for (const trade::Route& route : run.all.routes) {
    expected += fmt::format("{}{}{}|{}|{}|\n", place(route.origin), place(route.partner), route.btn,
                            route.jumps, route.traffic.tons);
  }
  EXPECT_EQ(query("SELECT origin, origin_sector, origin_hex, partner, partner_sector, partner_hex, "
                  "btn, jumps, tons FROM routes WHERE run = 2",
                  9),
            expected);
}

TEST_F(Views, UnpackPaths) {
  std::string expected;
  for (const trade::Route& route : run.all.routes) {
    for (int stop = 0; const WorldId world : run.all.path(route)) {
      expected += fmt::format("{}|{}\n", stop++, place(world));
    }
  }
  EXPECT_EQ(
      query("SELECT stop, name, sector, hex FROM stops WHERE run = 2 ORDER BY route, stop", 4),
      expected);
}

using Fixture = testing::DatabaseTest;

// The file is never written again: see fixtures/README.md.
TEST_F(Fixture, OfSchemaVersion1OpensWhole) {
  testing::copy_fixture("schema-1.db", file);
  // This compares every field of the galaxy with its fingerprint.
  EXPECT_THAT(check_database(file).faults, ::testing::IsEmpty());
  for (const RunId id : {RunId{1}, RunId{2}}) {
    StoredRun stored(file, id);
    const Galaxy& sample = stored.galaxy();
    EXPECT_EQ(sample.worlds().size(), 1572);
    EXPECT_FALSE(sample.sectors().front().borders.empty());

    const RunPlan& plan = stored.info().plan;
    EXPECT_EQ(plan.label, id == RunId{1} ? "" : "Lumine closed");
    EXPECT_EQ(plan.closed.size(), id.value - 1);
    EXPECT_GT(stored.routes().all().count, 500);
    EXPECT_TRUE(testing::is_whole(stored, testing::compute(sample, plan.rules, plan.closed)));
  }
}

TEST_F(Fixture, OfSchemaVersion2OpensWhole) {
  testing::copy_fixture("schema-2.db", file);
  EXPECT_THAT(check_database(file).faults, ::testing::IsEmpty());
  StoredRun plain(file, RunId{1});
  EXPECT_FALSE(plain.info().abridged);
  EXPECT_NE(plain.galaxy().worlds().front().extensions.economic, "");
  EXPECT_TRUE(testing::is_whole(plain, testing::compute(plain.galaxy(), plain.info().plan.rules)));

  StoredRun varied(file, RunId{2});
  const RunPlan& plan = varied.info().plan;
  EXPECT_THAT(plan.scenario, ::testing::HasSubstr("cut"));
  ASSERT_EQ(plan.barriers.cuts.size(), 1);
  const auto [a, b] = plan.barriers.cuts.front();
  const auto is_cut = [&](const trade::LinkTrade& link) {
    return std::minmax(a, b) == std::minmax(link.a, link.b);
  };
  EXPECT_TRUE(std::ranges::any_of(plain.links(), is_cut));
  EXPECT_TRUE(std::ranges::none_of(varied.links(), is_cut));
}

TEST_F(Fixture, OfSchemaVersion2OpensWithAUsersOwnTables) {
  testing::copy_fixture("schema-2.db", file);
  open_database(file, Access::update, migration_files().first(2))
      .execute(
          "CREATE TABLE campaign (a); CREATE TABLE timeline (a); CREATE TABLE events (a);"
          "CREATE TABLE secrets (a); CREATE TABLE notes AS SELECT 'Mine' AS a");
  Connection upgraded = open_database(file, Access::update);
  EXPECT_EQ(upgraded.integer("PRAGMA user_version"), std::ssize(migration_files()));
  EXPECT_EQ(rows_of(upgraded, "SELECT a FROM notes"), "Mine|\n");
}

TEST_F(Fixture, OfSchemaVersion1HasTheGalaxyThatItsFilesGiveToday) {
  testing::copy_fixture("schema-1.db", file);
  StoredRun old(file, RunId{1});
  std::vector<Sector> sectors = old.galaxy().sectors();
  std::vector<World> worlds = old.galaxy().worlds();
  for (World& world : worlds) world.extensions.nobility = "B";
  sectors[0].labels.push_back({.text = "Once dropped"});
  const auto stored = [&] {
    return StoredRun(
        file, testing::save(file, testing::compute({sectors, worlds}, "trade.min_btn = 22")));
  };
  const auto previous = [&](const StoredRun& run) {
    return read_database(file, [&](Connection& rows) { return previous_run(rows, run.info().id); });
  };

  StoredRun fuller = stored();
  EXPECT_TRUE(old.is_on(fuller.galaxy()));
  EXPECT_EQ(previous(fuller), RunId{2});
  EXPECT_TRUE(compare(old, fuller).edits.empty());

  worlds[4].extensions.nobility = "C";
  worlds[7].uwp[0] = '?';
  StoredRun edited = stored();
  EXPECT_FALSE(old.is_on(edited.galaxy()));
  EXPECT_EQ(previous(edited), std::nullopt);
  EXPECT_EQ(compare(fuller, edited).edits.size(), 2);
  const auto edits = compare(old, edited).edits;
  ASSERT_EQ(edits.size(), 1);
  EXPECT_EQ(edits.at(WorldId{7}).before, old.galaxy().worlds()[WorldId{7}]);
  EXPECT_EQ(edits.at(WorldId{7}).after.uwp, worlds[7].uwp);
}

}  // namespace
}  // namespace starlane::store

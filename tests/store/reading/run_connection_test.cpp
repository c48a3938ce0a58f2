#include "store/reading/run_connection.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <functional>
#include <vector>

#include "store/reading/route_query.hpp"
#include "store/sqlite/writer_lock.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

namespace fs = std::filesystem;
using testing::as_owner;
using testing::expect_when_read_only;
using testing::fails_as;
using testing::is_whole;

class KeptOpen : public testing::DatabaseTest {
 protected:
  /// Deleting the first run moves the pages of the second.
  KeptOpen() {
    for (int count = 0; count < 2; ++count) testing::save(file, run);
  }

  void remove(RunId id) {
    LockedDatabase database(file, Access::update);
    delete_runs(database.connection, {id});
  }

  /// Whether the query gives the same if `disturb` is called at its first match.
  bool survives(StoredRun& stored, const RouteQuery& query, const std::function<void()>& disturb) {
    const LinkIndex links(stored.links(), stored.gazetteer().hexes.size());
    std::vector<RouteId> expected;
    std::vector<RouteId> found;
    StoredRun other(file, stored.info().id);
    find_routes(other.routes(), links, query,
                [&](const Match& match) { expected.push_back(match.route.id); });
    find_routes(stored.routes(), links, query, [&](const Match& match) {
      if (found.empty()) disturb();
      found.push_back(match.route.id);
    });
    return found == expected && found.size() > 1;
  }

  testing::ComputedRun run = testing::compute(testing::small_galaxy(), "trade.min_btn = 10");
};

TEST_F(KeptOpen, ARunLetsTheFileShrinkAndTheLogRestart) {
  StoredRun stored(file);
  ASSERT_TRUE(is_whole(stored, run));
  const auto size = bytes_of_rows();
  remove(RunId{1});
  EXPECT_LT(bytes_of_rows(), size * 4 / 5);
  EXPECT_EQ(fs::file_size(file.string() + "-wal"), 0);
  EXPECT_TRUE(is_whole(stored, run));
  testing::save(file, run);
  EXPECT_EQ(fs::file_size(file.string() + "-wal"), 0);
}

TEST_F(KeptOpen, ARunSaysThatItWasDeleted) {
  StoredRun stored(file);
  RouteReader& routes = stored.routes();
  const StoredRoute first = routes.read(RouteId{0});
  remove(RunId{2});
  EXPECT_TRUE(std::ranges::equal(routes.path(first), run.all.path(run.all.routes[0])));
  for (const auto& query : std::vector<std::function<void()>>{
           [&] { stored.galaxy(); }, [&] { stored.results(); }, [&] { stored.links(); },
           [&] { routes.read(RouteId{0}); }, [&] { routes.read(RouteId{1}); },
           [&] { routes.routes_at(WorldId{0}); }, [&] { routes.ranges_touching({}); },
           [&] { routes.for_each(routes.all(), [](const StoredRoute&) {}); }}) {
    EXPECT_THAT(query, fails_as(ErrorKind::not_found));
  }
}

TEST_F(KeptOpen, AQueryOutlastsTheDeletionOfItsRun) {
  StoredRun stored(file);
  EXPECT_TRUE(survives(stored, {}, [&] { remove(RunId{2}); }));
}

TEST_F(KeptOpen, WithoutWritePermissionARunFollowsTheOwnersChanges) {
  expect_when_read_only(file, [&] {
    StoredRun stored(file);
    as_owner(file, [&] { remove(RunId{1}); });
    if (!is_whole(stored, run)) return false;
    as_owner(file, [&] { remove(RunId{2}); });
    return ::testing::Value([&] { stored.links(); }, fails_as(ErrorKind::not_found));
  });
}

TEST_F(KeptOpen, WithoutWritePermissionAQueryGoesOnWhenItsPagesMove) {
  const WorldId hub{
      std::ranges::max_element(run.results.worlds, {},
                               [](const auto& world) { return world.through.routes; }) -
      run.results.worlds.begin()};
  RunId doomed{1};
  for (const RouteQuery& query :
       {RouteQuery{}, RouteQuery{.through = {hub}}, RouteQuery{.ends = {hub}}}) {
    expect_when_read_only(file, [&] {
      StoredRun stored(file);
      return survives(stored, query, [&] { as_owner(file, [&] { remove(doomed); }); });
    });
    ++doomed.value;
    testing::save(file, run);
  }
}

TEST_F(KeptOpen, WithoutWritePermissionAQuerySaysThatItsRunWasDeleted) {
  expect_when_read_only(file, [&] {
    StoredRun stored(file);
    const auto query = [&] {
      survives(stored, {}, [&] { as_owner(file, [&] { remove(RunId{2}); }); });
    };
    return ::testing::Value(query, fails_as(ErrorKind::not_found));
  });
}

}  // namespace
}  // namespace starlane::store

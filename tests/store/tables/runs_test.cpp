#include "store/tables/runs.hpp"

#include <gtest/gtest.h>

#include <filesystem>

#include "store/sqlite/writer_lock.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

using testing::compute;
using testing::small_galaxy;

class Deleting : public testing::DatabaseTest {
 protected:
  void remove(const std::vector<RunId>& ids) {
    LockedDatabase database(file, Access::update);
    delete_runs(database.connection, ids);
  }

  testing::ComputedRun run = compute(small_galaxy());
};

TEST_F(Deleting, ReclaimsTheSpaceAndSparesOtherRuns) {
  testing::save(file, run);
  const auto size_of_one = bytes_of_rows();
  testing::save(file, compute(small_galaxy(2)));
  testing::save(file, run);
  const auto size_of_three = bytes_of_rows();
  ASSERT_GT(size_of_three, size_of_one * 7 / 5);

  remove({RunId{1}, RunId{2}});
  EXPECT_LT(bytes_of_rows(), size_of_three / 2);
  StoredRun left(file, RunId{3});
  EXPECT_TRUE(testing::is_whole(left, run));
}

TEST_F(Deleting, LeavesNoRowBehindAndNeverReusesANumber) {
  remove({testing::save(file, run)});
  {
    Connection connection = open_database(file, Access::read);
    Statement table(
        connection,
        "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' "
        "AND name != 'campaign_state'");
    while (table.step()) {
      const std::string name(table.text(0));
      EXPECT_EQ(connection.integer("SELECT count(*) FROM " + name), 0) << name;
    }
  }
  EXPECT_EQ(testing::save(file, run), RunId{2});
}

TEST_F(Deleting, TakesAllOrNothing) {
  const RunId id = testing::save(file, run);
  EXPECT_THAT([&] { remove({id, RunId{7}}); }, testing::fails_with("has no run 7"));
  EXPECT_EQ(StoredRun(file).info().id, id);
}

}  // namespace
}  // namespace starlane::store

#include "store/checking/check.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <utility>

#include "store/stored_runs.hpp"
#include "store/writing/run_writer.hpp"

namespace starlane::store {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::Field;
using ::testing::HasSubstr;

class Checking : public testing::DatabaseTest {
 protected:
  Checking() {
    testing::save(sound, run);
    testing::save(sound, testing::compute(testing::small_galaxy(2)));
  }

  void harm(const std::string& sql) {
    std::filesystem::copy_file(sound, file, std::filesystem::copy_options::overwrite_existing);
    open_database(file, Access::update).execute(sql);
  }

  std::filesystem::path sound = folder / "sound.db";
  testing::ComputedRun run = testing::compute(testing::small_galaxy());
};

TEST_F(Checking, FindsNothingInFinishedAndInterruptedRuns) {
  {
    LockedDatabase database(sound, Access::update);
    RunWriter writer(database, run.galaxy, {}, 1);
    writer.begin(run.plan);
    writer.write(run.batches.front());
    writer.suspend();
  }
  const Checkup checkup = check_database(sound);
  EXPECT_THAT(checkup.faults, ::testing::IsEmpty());
  EXPECT_EQ(checkup.runs, 3);
  EXPECT_EQ(checkup.sound_runs, 3);
}

TEST_F(Checking, AllowsWhatAUserAddsWithTheShell) {
  harm(
      "CREATE TABLE notes AS SELECT name, zeroblob(2000) FROM worlds; "
      "CREATE INDEX by_origin ON route_packs (origins); UPDATE runs SET label = 'Mine'; VACUUM");
  EXPECT_THAT(check_database(file).faults, ::testing::IsEmpty());
}

TEST_F(Checking, NamesTheHarmedRunAndItsFault) {
  for (const auto& [change, fault] : std::initializer_list<std::pair<std::string, const char*>>{
           {"UPDATE world_rows SET stars = 'X'", "galaxy"},
           {"UPDATE world_rows SET nobility = 'X'", "galaxy"},
           {"UPDATE route_packs SET costs = parsecs", "cannot be read"},
           {"UPDATE cargo_rows SET tons = tons + 1", "totals"},
           {"UPDATE trade_rows SET through_tons = through_tons + 1", "trade of a world"},
           {"UPDATE link_rows SET credits = credits + 1", "trade of a link"},
           {"UPDATE block_rows SET worlds = x'01'", "index of paths"},
           {"UPDATE block_rows SET worlds = CAST(worlds || x'01' AS BLOB)", "index of paths"},
           {"UPDATE block_rows SET ends = x'01'", "index of worlds"},
           {"DELETE FROM block_rows", "cannot be read"},
           {"DELETE FROM link_rows", "cannot be read"}}) {
    harm(change + " WHERE key = 1000000002 OR key = 1000000000");
    const Checkup checkup = check_database(file);
    EXPECT_THAT(checkup.faults, Contains(AllOf(Field(&Defect::run, RunId{1}),
                                               Field(&Defect::message, HasSubstr(fault)))))
        << change;
    EXPECT_EQ(checkup.sound_runs, 1) << change;
  }
}

TEST_F(Checking, FindsFaultsInTheSingleRoutesOfEarlierVersions) {
  sound = folder / "old.db";
  testing::copy_fixture("schema-2.db", sound);
  for (const auto& [change, fault] : std::initializer_list<std::pair<std::string, const char*>>{
           {"UPDATE route_rows SET cost = cost + 1", "totals"},
           {"UPDATE route_rows SET parsecs = parsecs + 1", "length"},
           {"UPDATE route_rows SET origin = 99999", "cannot be read"},
           {"UPDATE route_rows SET cargo = -1", "cannot be read"},
           {"UPDATE route_rows SET path = path || 'Q'", "cannot be read"},
           {"DELETE FROM route_rows", "cannot be read"}}) {
    harm(change + " WHERE key = 1000000002");
    EXPECT_THAT(
        check_database(file).faults,
        Contains(AllOf(Field(&Defect::run, RunId{1}), Field(&Defect::message, HasSubstr(fault)))))
        << change;
  }
}

TEST_F(Checking, FindsRowsWithoutTheirRun) {
  harm("DELETE FROM runs WHERE id = 2");
  EXPECT_THAT(
      check_database(file).faults,
      ::testing::ElementsAre(Defect{{}, "some rows cannot be traced to a run or a galaxy"}));
}

TEST_F(Checking, IsNotNeededForAQueryToRefuseImpossibleRows) {
  for (const char* change :
       {"UPDATE route_packs SET origins = partners", "UPDATE route_packs SET routes = -1",
        "DELETE FROM route_packs WHERE key % 1000 = 64", "UPDATE block_rows SET ends = x'01'",
        "DELETE FROM trade_rows", "UPDATE link_rows SET b = 99999",
        "DELETE FROM link_rows WHERE key % 100 = 7", "DELETE FROM cargo_rows WHERE key % 100 = 1",
        "DELETE FROM block_rows WHERE key % 100 = 0", "DELETE FROM world_rows WHERE x = 3",
        "UPDATE sector_rows SET drawings = '{'", "DELETE FROM galaxies",
        "UPDATE runs SET closed = '[99999]'"}) {
    harm(change);
    const auto read_everything = [&] {
      StoredRun stored(file, RunId{1});
      std::ignore = testing::is_whole(stored, run);
    };
    EXPECT_THAT(read_everything, testing::fails_as(ErrorKind::damaged)) << change;
  }
}

}  // namespace
}  // namespace starlane::store

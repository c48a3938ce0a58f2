#include "store/sqlite/database.hpp"

#include <gtest/gtest.h>

#include <array>
#include <filesystem>
#include <string>

#include "store/sqlite/writer_lock.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

namespace fs = std::filesystem;
using testing::fails_with;
using testing::read_file;
using testing::rows_of;

constexpr std::array<EmbeddedFile, 3> toy_migrations{{
    {"0001.sql", "CREATE TABLE one (n); INSERT INTO one VALUES (7);"},
    {"0002.sql", "CREATE TABLE two AS SELECT n + 1 AS n FROM one;"},
    {"0003.sql", "DELETE FROM one; this is no SQL;"},
}};

Migrations toy_schema(std::size_t version) { return Migrations(toy_migrations).first(version); }

class Database : public testing::DatabaseTest {
 protected:
  void expect_refused_untouched(const std::string& cause) {
    const std::string before = read_file(file);
    for (const Access access : {Access::read, Access::update, Access::create}) {
      EXPECT_THAT([&] { open_database(file, access); }, fails_with(cause));
    }
    EXPECT_TRUE(read_file(file) == before);
    EXPECT_EQ(files_in_folder(), 1);
  }

  std::ptrdiff_t files_in_folder() const {
    return std::distance(fs::directory_iterator(folder.path()), {});
  }
};

TEST_F(Database, IsMadeOnlyOnRequest) {
  for (const Access access : {Access::read, Access::update}) {
    EXPECT_THAT([&] { open_database(file, access); }, fails_with("there is no database"));
  }
  EXPECT_EQ(files_in_folder(), 0);
  open_database(file, Access::create);
  open_database(file, Access::read);
  EXPECT_EQ(files_in_folder(), 1);
}

TEST_F(Database, TakesAnyFileNameLiterally) {
  for (const char* name : {":memory:", "file:a?mode=ro", "100%25 #é.db"}) {
    open_database(folder / name, Access::create);
    EXPECT_GT(fs::file_size(folder / name), 0) << name;
  }
}

TEST_F(Database, NamesWhatIsWrongWithItsPlace) {
  EXPECT_THAT([&] { open_database(folder.path(), Access::create); }, fails_with("a folder"));
  EXPECT_THAT([&] { open_database(folder / "no/x.db", Access::create); },
              fails_with("its folder does not exist"));
  EXPECT_THAT([&] { open_database("", Access::create); }, fails_with("empty"));
}

TEST_F(Database, LeavesOtherFilesAlone) {
  for (const std::string& content :
       {std::string("x"), std::string("Dear referee, this is a letter and no database."),
        std::string(5000, '\n')}) {
    folder.write(file, content);
    expect_refused_untouched("is not a Starlane database");
  }
}

TEST_F(Database, LeavesAnotherProgramsDatabaseAlone) {
  open_database(file, Access::create, toy_schema(1)).execute("PRAGMA application_id = 0");
  expect_refused_untouched("another program");
}

TEST_F(Database, LeavesANewerOneAlone) {
  open_database(file, Access::create).execute("PRAGMA user_version = 999");
  expect_refused_untouched("newer Starlane");
}

TEST_F(Database, FillsAnEmptyFileButDoesNotQueryIt) {
  folder.write(file, "");
  EXPECT_THAT([&] { open_database(file, Access::read); }, fails_with("is empty"));
  EXPECT_EQ(fs::file_size(file), 0);
  EXPECT_EQ(open_database(file, Access::create).integer("SELECT count(*) FROM runs"), 0);
}

TEST_F(Database, GetsOnlyTheMigrationsThatItLacks) {
  open_database(file, Access::create, toy_schema(1));
  Connection upgraded = open_database(file, Access::read, toy_schema(2));
  EXPECT_EQ(rows_of(upgraded, "SELECT one.n, two.n FROM one, two", 2), "7|8|\n");
  EXPECT_EQ(schema_version(upgraded, toy_schema(2)), 2);
}

TEST_F(Database, StaysAsItWasIfAMigrationFails) {
  open_database(file, Access::create, toy_schema(1));
  EXPECT_THROW(open_database(file, Access::update, toy_schema(3)), Error);
  Connection old = open_database(file, Access::read, toy_schema(1));
  EXPECT_EQ(rows_of(old, "SELECT name, n FROM sqlite_schema, one", 2), "one|7|\n");
}

TEST_F(Database, IsReadWhereNothingCanBeWritten) {
  const testing::ComputedRun run = testing::compute(testing::small_galaxy());
  testing::save(file, run);
  testing::expect_when_read_only(file, [&] {
    StoredRun stored(file);
    return testing::is_whole(stored, run) &&
           ::testing::Value([&] { open_database(file, Access::create); },
                            fails_with("cannot write the database"));
  });
}

TEST_F(Database, IsReadFromAReadOnlyBackupOfTheFileAndItsLog) {
  {
    Connection original = open_database(folder / "original", Access::create, toy_schema(1));
    original.execute("UPDATE one SET n = 9");
    fs::copy(folder / "original", file);
    fs::copy(folder / "original-wal", file.string() + "-wal");
  }
  testing::expect_when_read_only(file, [&] {
    return open_database(file, Access::read, toy_schema(1)).integer("SELECT n FROM one") == 9;
  });
}

TEST_F(Database, IsUpgradedInACopyIfItIsReadOnly) {
  open_database(file, Access::create, toy_schema(1));
  testing::expect_when_read_only(file, [&] {
    return open_database(file, Access::read, toy_schema(2)).integer("SELECT n FROM two") == 8;
  });
}

TEST_F(Database, IsUpgradedInACopyWhileAnotherWriterHasIt) {
  open_database(file, Access::create, toy_schema(1));
  const WriterLock other(file, Access::update, {});
  EXPECT_EQ(open_database(file, Access::read, toy_schema(2)).integer("SELECT n FROM two"), 8);
  EXPECT_EQ(open_database(file, Access::read, toy_schema(1)).integer("PRAGMA user_version"), 1);
}

}  // namespace
}  // namespace starlane::store

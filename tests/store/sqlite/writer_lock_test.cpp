#include "store/sqlite/writer_lock.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <memory>

#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

using Locking = testing::DatabaseTest;

TEST_F(Locking, KeepsASecondWriterOutByAnyName) {
  const LockedDatabase first(file, Access::create);
  std::filesystem::create_symlink(file, folder / "alias.db");
  for (const auto& name : {file, folder / "alias.db"}) {
    EXPECT_THAT([&] { LockedDatabase(name, Access::update); },
                testing::fails_with("another Starlane is writing"));
  }
}

TEST_F(Locking, LetsAPatientWriterInWhenTheFirstIsDone) {
  auto first = std::make_unique<LockedDatabase>(file, Access::create);
  const LockedDatabase second(
      file, Access::update,
      {.wait = std::chrono::seconds(30), .on_waiting = [&] { first.reset(); }});
  EXPECT_EQ(first, nullptr);
  EXPECT_THROW(LockedDatabase(file, Access::update), Error);
}

TEST_F(Locking, IgnoresAndRemovesTheFileOfADeadWriter) {
  const std::filesystem::path stale = folder.write("test.db-lock", "");
  std::ignore = LockedDatabase(file, Access::create);
  EXPECT_FALSE(std::filesystem::exists(stale));
}

}  // namespace
}  // namespace starlane::store

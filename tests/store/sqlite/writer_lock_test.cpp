#include "store/sqlite/writer_lock.hpp"

#include <fcntl.h>
#include <gtest/gtest.h>

#include <cstdlib>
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

TEST_F(Locking, HoldsAgainstOtherProcessesAfterItsOwnHasLooked) {
  const LockedDatabase first(file, Access::create);
  first.lock.announce(RunId{3});
  EXPECT_TRUE(WriterLock::is_being_written(file, RunId{3}));
  EXPECT_THROW(WriterLock(file, Access::update, {}), Error);
  // A forked child would inherit this process's notes of what it holds, so it asks the system.
  const auto is_locked = [&](off_t byte) {
    struct flock lock{};
    lock.l_type = F_WRLCK;
    lock.l_start = byte;
    lock.l_len = 1;
    const int descriptor = ::open((file.string() + "-lock").c_str(), O_RDONLY);
    return ::fcntl(descriptor, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
  };
  EXPECT_EXIT(std::_Exit(is_locked(0) && is_locked(3) && !is_locked(2) ? 0 : 1),
              ::testing::ExitedWithCode(0), "");
}

TEST_F(Locking, LetsAPatientWriterInWhenTheFirstIsDone) {
  auto first = std::make_unique<LockedDatabase>(file, Access::create);
  const LockedDatabase second(
      file, Access::update,
      {.longest = std::chrono::seconds(30), .on_waiting = [&] { first.reset(); }});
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

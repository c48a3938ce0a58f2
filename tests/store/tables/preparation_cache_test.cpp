#include "store/tables/preparation_cache.hpp"

#include <gtest/gtest.h>

#include <string>

#include "store/sqlite/writer_lock.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

class Preparations : public testing::DatabaseTest {
 protected:
  Preparations() { open_database(file, Access::create); }
};

TEST_F(Preparations, MayHoldZerosOfAnyLength) {
  for (const std::size_t size : {600, 5000, 20'000, 32'700, 50'000, 200'000}) {
    EXPECT_TRUE(keep_preparation(file, std::to_string(size), std::string(size, '\0')));
    EXPECT_EQ(find_preparation(file, std::to_string(size)), std::string(size, '\0'));
  }
}

TEST_F(Preparations, AreNotFoundOnceChanged) {
  ASSERT_TRUE(keep_preparation(file, "key", "data"));
  open_database(file, Access::update).execute("UPDATE preparations SET data = 'date'");
  EXPECT_EQ(find_preparation(file, "key"), std::nullopt);
}

TEST_F(Preparations, AreNotWrittenBesideAnotherWriter) {
  const LockedDatabase other(file, Access::update);
  EXPECT_FALSE(keep_preparation(file, "key", "data"));
}

}  // namespace
}  // namespace starlane::store

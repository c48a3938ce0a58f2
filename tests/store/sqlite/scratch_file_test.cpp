#include "store/sqlite/scratch_file.hpp"

#include <gmock/gmock.h>

#include <memory>
#include <optional>

#include "store/sqlite/database.hpp"

namespace starlane::store {
namespace {

TEST(ScratchFiles, ServeReadersFromMemoryAndDiskForAsLongAsOneIsOpen) {
  auto file = std::make_shared<const ScratchFile>();
  create_scratch_database(file).execute(
      "CREATE TABLE numbers AS WITH RECURSIVE up(n) AS "
      "(SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < 1000) "
      "SELECT n, printf('%10000d', n) AS text FROM up");
  Connection one = open_scratch_database(file);
  std::optional other = open_scratch_database(file);
  const std::weak_ptr<const ScratchFile> watched = file;
  file.reset();
  EXPECT_GT(one.integer("PRAGMA page_count") * one.integer("PRAGMA page_size"), 10'000'000);
  const char* sum = "SELECT sum(n) FROM numbers WHERE CAST(text AS INTEGER) = n";
  EXPECT_EQ(other->integer(sum), 500'500);
  other.reset();
  EXPECT_EQ(one.integer(sum), 500'500);

  one = create_scratch_database(std::make_shared<const ScratchFile>());
  EXPECT_TRUE(watched.expired());
  EXPECT_EQ(one.integer("SELECT count(*) FROM sqlite_schema WHERE name = 'numbers'"), 0);
}

TEST(ScratchFiles, AStatementThatYieldsNoRowForAgesCanBeCancelled) {
  Connection connection = create_scratch_database(std::make_shared<const ScratchFile>());
  int asked = 0;
  Cancellation cancellation([&] { return ++asked == 3; });
  connection.stop_at(cancellation);
  const auto count_forever = [&] {
    connection.integer(
        "WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up) SELECT max(n) FROM up");
  };
  EXPECT_THAT(count_forever,
              ::testing::Throws<Error>(::testing::Property(&Error::kind, ErrorKind::cancelled)));
  EXPECT_EQ(asked, 3);
}

}  // namespace
}  // namespace starlane::store

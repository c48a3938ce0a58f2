#include "base/atomic_file.hpp"

#include <gmock/gmock.h>

#include "starlane/base/error.hpp"
#include "support/files.hpp"

namespace starlane {
namespace {

TEST(AtomicFile, ReplacesTheOldContent) {
  const testing::TempDir folder;
  const auto file = folder.write("map.svg", "a long old text");
  write_file_atomically(file, "new");
  EXPECT_EQ(testing::read_file(file), "new");
}

TEST(AtomicFile, NamesTheFileAndLeavesNoDraftWhenItFails) {
  const testing::TempDir folder;
  folder.write("taken/by-a-folder", "");
  EXPECT_THAT([&] { write_file_atomically(folder / "taken", "text"); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("taken")));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

}  // namespace
}  // namespace starlane

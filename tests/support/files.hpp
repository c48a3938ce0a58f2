#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace starlane::testing {

/// The root of the source tree.
std::filesystem::path source_dir();

/// Real sectors and their expected results, kept beside the source tree. It may not exist.
std::filesystem::path shared_dir();

std::string read_file(const std::filesystem::path& path);

/// An empty folder that is removed with the object.
class TempDir {
 public:
  TempDir();
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;
  ~TempDir();

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::filesystem::path& name) const { return path_ / name; }

  /// Writes a file inside, making folders as needed, and returns its path.
  std::filesystem::path write(const std::filesystem::path& name, std::string_view content) const;

 private:
  std::filesystem::path path_;
};

}  // namespace starlane::testing

#define SKIP_WITHOUT_SHARED_DATA()                                          \
  if (!std::filesystem::exists(::starlane::testing::shared_dir() / "data")) \
  GTEST_SKIP() << "the real sectors are not in ../shared"

#include "base/atomic_file.hpp"

#include <fmt/core.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "platform/process.hpp"
#include "starlane/base/error.hpp"

namespace starlane {
namespace {

std::error_code last_error() { return {errno, std::generic_category()}; }

std::error_code write_whole(const std::filesystem::path& path, std::string_view content) {
  std::FILE* file = std::fopen(path.c_str(), "wb");
  if (file == nullptr) return last_error();
  std::error_code error;
  if (!content.empty() && std::fwrite(content.data(), content.size(), 1, file) != 1) {
    error = last_error();
  }
  if (std::fclose(file) != 0 && !error) error = last_error();
  return error;
}

std::error_code replace_file(const std::filesystem::path& path, std::string_view content) {
  static std::atomic<int> serial = 0;
  const auto draft =
      path.parent_path() / fmt::format(".starlane-{}-{}.part", platform::process_id(), serial++);
  std::error_code error = write_whole(draft, content);
  if (!error) std::filesystem::rename(draft, path, error);
  std::error_code ignored;
  if (error) std::filesystem::remove(draft, ignored);
  return error;
}

}  // namespace

void write_file_atomically(const std::filesystem::path& path, std::string_view content) {
  // A device or a pipe is written to, never replaced.
  std::error_code ignored;
  const bool special = std::filesystem::is_other(path, ignored);
  if (const auto error = special ? write_whole(path, content) : replace_file(path, content)) {
    throw Error(ErrorKind::system,
                fmt::format("cannot write {}: {}", path.string(), error.message()));
  }
}

}  // namespace starlane

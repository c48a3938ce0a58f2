#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>

namespace starlane::platform {

/// A file that has one holder at a time, among all threads and processes. The system releases it
/// however the process ends; a holder that ends in good order also deletes it.
class LockFile {
 public:
  /// Null if it has a holder. Throws `std::system_error` if it can be neither made nor locked.
  static std::unique_ptr<LockFile> try_to_take(const std::filesystem::path& file);

  LockFile(const LockFile&) = delete;
  LockFile& operator=(const LockFile&) = delete;
  ~LockFile();

  /// Shows others a positive number, for as long as the file is held.
  void post(std::int64_t number) const;
  static bool is_posted(const std::filesystem::path& file, std::int64_t number);

 private:
  LockFile(std::filesystem::path file, int descriptor);

  std::filesystem::path file_;
  int descriptor_;
};

}  // namespace starlane::platform

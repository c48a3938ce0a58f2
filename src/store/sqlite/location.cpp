#include "store/sqlite/location.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <system_error>

#include "base/remedy.hpp"
#include "platform/permissions.hpp"

namespace starlane::store {
namespace {

namespace fs = std::filesystem;

fs::path resolve(const fs::path& file, Access access) {
  if (file.empty()) throw Error(ErrorKind::usage, "the name of the database is empty");
  std::error_code failure;
  const fs::file_status status = fs::status(file, failure);
  if (status.type() == fs::file_type::not_found) {
    if (access == Access::create) return fs::absolute(file);
    throw RemediableError(ErrorKind::not_found, "there is no database " + file.string(),
                          {Remedy::Action::compute_run});
  }
  if (failure) {
    throw Error(ErrorKind::system,
                fmt::format("cannot open the database {}: {}", file.string(), failure.message()));
  }
  if (!fs::is_regular_file(status)) {
    throw Error(ErrorKind::bad_input,
                fmt::format("{} is not a database but a {}", file.string(),
                            fs::is_directory(status) ? "folder" : "device or pipe"));
  }
  // SQLite takes a file of one byte for an empty one, and would write over it.
  if (fs::file_size(file) == 1)
    throw Error(ErrorKind::bad_input, file.string() + " is not a Starlane database");
  return fs::canonical(file);
}

/// Why the database cannot be written, if so. Its log needs the folder to be writable too.
std::error_code database_obstacle(const fs::path& file) {
  const std::error_code obstacle = platform::write_obstacle(file);
  if (obstacle && obstacle != std::errc::no_such_file_or_directory) return obstacle;
  return platform::write_obstacle(file.parent_path());
}

/// Even a reader of a writable database makes a small file beside it.
bool is_disk_full(const fs::path& file) {
  constexpr std::uintmax_t room_to_read = 64 << 10;
  std::error_code unknown;  // The figures are then the greatest possible.
  return fs::space(file, unknown).available < room_to_read;
}

}  // namespace

Location::Location(const fs::path& name, Access access) : file(resolve(name, access)) {
  const std::error_code obstacle = database_obstacle(file);
  if (obstacle && access != Access::read) {
    throw Error(ErrorKind::system, fmt::format("cannot write the database {}: {}", name.string(),
                                               obstacle == std::errc::no_such_file_or_directory
                                                   ? "its folder does not exist"
                                                   : obstacle.message()));
  }
  writable = !obstacle && (access != Access::read || !is_disk_full(file));
}

std::unique_ptr<platform::LockFile> Location::try_to_lock() const try {
  return platform::LockFile::try_to_take(lock_file());
} catch (const std::system_error& failure) {
  throw Error(ErrorKind::system,
              fmt::format("cannot lock {}: {}", lock_file().string(), failure.code().message()));
}

}  // namespace starlane::store

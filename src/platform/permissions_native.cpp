#include "platform/permissions.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

namespace starlane::platform {

std::error_code write_obstacle(const std::filesystem::path& path) {
  const bool denied = ::faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) != 0;
  return {denied ? errno : 0, std::generic_category()};
}

}  // namespace starlane::platform

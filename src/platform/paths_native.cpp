#include "platform/paths.hpp"

#include <system_error>

namespace starlane::platform {

std::filesystem::path path_as_typed(const std::string& text) { return text; }

std::filesystem::path folder_of_program() {
  std::error_code unknown;
  return std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
}

}  // namespace starlane::platform

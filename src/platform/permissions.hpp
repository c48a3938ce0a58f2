#pragma once

#include <filesystem>
#include <system_error>

namespace starlane::platform {

/// Why this process cannot write a file or a folder; no error if it can.
std::error_code write_obstacle(const std::filesystem::path& path);

}  // namespace starlane::platform

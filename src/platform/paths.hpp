#pragma once

#include <filesystem>
#include <string>

namespace starlane::platform {

/// The file that a user means. Under Node on Windows, "C:\maps" becomes "/C:/maps".
std::filesystem::path path_as_typed(const std::string& text);

}  // namespace starlane::platform

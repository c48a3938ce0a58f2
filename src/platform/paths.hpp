#pragma once

#include <filesystem>
#include <string>

namespace starlane::platform {

/// The file that a user means. Under Node on Windows, "C:\maps" becomes "/C:/maps".
std::filesystem::path path_as_typed(const std::string& text);

/// The folder that the running program lies in; empty if that is unknown.
std::filesystem::path folder_of_program();

}  // namespace starlane::platform

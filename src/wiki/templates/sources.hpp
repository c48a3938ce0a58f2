#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace starlane::wiki {

inline constexpr std::string_view template_extension = ".mustache";

/// The texts of templates, by their names without that extension. A template can include only what
/// is here, so it never reads a file.
using Sources = std::map<std::string, std::string, std::less<>>;

Sources built_in_sources();

/// The templates in a folder. Throws `Error` if it has none.
Sources read_sources(const std::filesystem::path& folder);

}  // namespace starlane::wiki

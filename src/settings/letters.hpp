#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "settings/document.hpp"

/// Starports and zones in settings. Worlds have them as capitals, so nothing else would match.
namespace starlane::settings {

/// A set of them, such as "AB".
std::string read_letters(const Document& document, std::string_view key);
std::vector<std::string> read_letter_sets(const Document& document, std::string_view key);

/// The starport that `name`, the last part of `key`, stands for.
char starport_named(const Document& document, std::string_view key, std::string_view name);

}  // namespace starlane::settings

#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "settings/document.hpp"

/// The settings that name things of the galaxy, for the readers of several parts.
namespace starlane {

/// A set of starports or zones, such as "AB". Worlds have capitals, so nothing else is accepted.
std::string read_letters(const settings::Document& document, std::string_view key);
std::vector<std::string> read_letter_sets(const settings::Document& document, std::string_view key);

/// The starport that `name`, the last part of `key`, stands for.
char starport_named(const settings::Document& document, std::string_view key,
                    std::string_view name);

/// `[polities]`: the `names` of a `PolityLore`.
std::map<std::string, std::string> read_polity_names(const settings::Document& document);

}  // namespace starlane

#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "settings/entries.hpp"

/// Which keys exist and of what type, as the defaults show it.
namespace starlane::settings {

/// Throws `Error` if `key` is unknown or takes another type. A whole number becomes a decimal
/// where the key takes one.
Entry checked_entry(const std::string& key, Entry entry);

/// Throws `Error` unless `key` may name a table.
void check_table(const std::string& key, std::string_view origin);

/// A key typed on the command line, where a name in an open table needs no quotes.
std::optional<std::string> typed_key(std::string_view typed);

/// The TOML for a value typed on the command line, where text needs no quotes and a list no
/// brackets.
std::string typed_value_as_toml(const std::string& key, std::string_view typed);

/// Such as "a whole number".
std::string_view type_name(const Value& value);

}  // namespace starlane::settings

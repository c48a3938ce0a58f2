#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace starlane::settings {

/// A TOML value other than a table.
struct Value : std::variant<bool, std::int64_t, double, std::string, std::vector<Value>> {
  using variant::variant;
};

/// Where a value came from. One of a higher rank was said for a narrower occasion.
enum class Rank { built_in, campaign, file, command, request };

struct Entry {
  Value value;
  std::string origin;  ///< Where it was set: "rules.toml:12", or a front end's control.
  Rank rank = Rank::file;
  std::vector<int> row_lines{};  ///< For a list of lists in a file, the line of each.
};

/// Values by dotted key, each part of which is spelt as `key_part` spells it.
using Entries = std::map<std::string, Entry, std::less<>>;

struct TomlText {
  Entries entries;
  std::map<std::string, std::string> empty_tables;  ///< Their origins, by key.
};

/// Throws `Error` with `file` and the line.
TomlText parse_toml(std::string_view toml, std::string_view file);

/// Nothing if `toml` is not valid.
std::optional<TomlText> try_parse_toml(std::string_view toml);

std::string to_toml(const Value& value);

/// `name`, in quotes if TOML needs them.
std::string key_part(std::string_view name);

/// The names along a dotted key, without their quotes.
std::vector<std::string> split_key(std::string_view key);

inline bool is_below(std::string_view key, std::string_view table) {
  return key.size() > table.size() && key.starts_with(table) && key[table.size()] == '.';
}

/// Keys are sorted, so those below one table stand together.
inline auto entries_below(const Entries& entries, std::string_view table) {
  constexpr char after_the_dot = '.' + 1;
  return std::ranges::subrange(entries.lower_bound(std::string(table) + '.'),
                               entries.lower_bound(std::string(table) + after_the_dot));
}

}  // namespace starlane::settings

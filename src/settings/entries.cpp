#include "settings/entries.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "starlane/base/error.hpp"
#include "text/printable.hpp"
#include "text/toml.hpp"

namespace starlane::settings {
namespace {

Value value_of(const toml::node& node, const std::string& origin, const std::string& key) {
  if (const auto* flag = node.as_boolean()) return flag->get();
  if (const auto* integer = node.as_integer()) return integer->get();
  if (const auto* number = node.as_floating_point()) return number->get();
  if (const auto* text = node.as_string()) return text->get();
  const auto* array = node.as_array();
  if (array == nullptr) {
    throw Error(
        fmt::format("{}: {}: no setting takes a date, a time or a list of tables", origin, key));
  }
  std::vector<Value> items;
  for (const toml::node& item : *array) items.push_back(value_of(item, origin, key));
  return items;
}

std::vector<int> row_lines_of(const toml::node& node) {
  std::vector<int> lines;
  const auto* rows = node.as_array();
  if (rows == nullptr || rows->empty() || !rows->front().is_array()) return lines;
  for (const toml::node& row : *rows) lines.push_back(static_cast<int>(row.source().begin.line));
  return lines;
}

void flatten(const toml::table& table, const std::string& prefix, std::string_view file,
             TomlText& flat) {
  for (const auto& [name, node] : table) {
    const std::string key = prefix + key_part(name.str());
    const std::string origin = fmt::format("{}:{}", file, name.source().begin.line);
    if (const auto* inner = node.as_table()) {
      if (inner->empty()) flat.empty_tables[key] = origin;
      flatten(*inner, key + '.', file, flat);
    } else {
      flat.entries[key] = {
          .value = value_of(node, origin, key), .origin = origin, .row_lines = row_lines_of(node)};
    }
  }
}

struct TomlSpelling {
  std::string operator()(bool flag) const { return flag ? "true" : "false"; }
  std::string operator()(std::int64_t integer) const { return std::to_string(integer); }
  std::string operator()(double number) const {
    const std::string digits = fmt::format("{}", number);
    return digits.find_first_not_of("-0123456789") == std::string::npos ? digits + ".0" : digits;
  }
  std::string operator()(const std::string& string) const {
    std::string quoted;
    text::append_quoted(quoted, string);
    return quoted;
  }
  std::string operator()(const std::vector<Value>& items) const {
    std::string list;
    for (const Value& item : items) list += (list.empty() ? "" : ", ") + to_toml(item);
    return '[' + list + ']';
  }
};

}  // namespace

TomlText parse_toml(std::string_view toml, std::string_view file) {
  TomlText flat;
  flatten(text::parse_toml_table(toml, file), "", file, flat);
  return flat;
}

std::optional<TomlText> try_parse_toml(std::string_view toml) {
  try {
    return parse_toml(toml, "");
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::string to_toml(const Value& value) {
  return std::visit(TomlSpelling{}, static_cast<const Value::variant&>(value));
}

std::string key_part(std::string_view name) {
  const bool bare = !name.empty() && std::ranges::all_of(name, [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_' || letter == '-';
  });
  return bare ? std::string(name) : to_toml(std::string(name));
}

std::vector<std::string> split_key(std::string_view key) {
  std::vector<std::string> names;
  const toml::table nested = text::parse_toml_table(fmt::format("{} = 0", key), "a key");
  for (const toml::table* table = &nested; table != nullptr;) {
    const auto only = table->begin();
    names.emplace_back(only->first.str());
    table = only->second.as_table();
  }
  return names;
}

}  // namespace starlane::settings

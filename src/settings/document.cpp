#include "settings/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "settings/default_tables.hpp"
#include "settings/defaults.hpp"
#include "settings/entries.hpp"
#include "settings/schema.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"
#include "text/suggest.hpp"
#include "text/toml_depth.hpp"

namespace starlane::settings {

struct Document::State {
  /// Whole top tables, by name: those in which something was set. The others are the defaults.
  std::map<std::string, Entries, std::less<>> changed_tables;
  std::map<std::string, std::filesystem::path, std::less<>> folders;  ///< Of the files, by origin.
  std::optional<std::string> origin_of_defaults;  ///< If it is not their place in their files.

  /// All entries in the top table of `key`.
  const Entries& beside(std::string_view key) const {
    const auto changed = changed_tables.find(top_table_of(key));
    return changed == changed_tables.end() ? defaults_beside(key) : changed->second;
  }

  auto below(std::string_view table) const { return entries_below(beside(table), table); }

  const Entry* find(std::string_view key) const {
    const Entries& entries = beside(key);
    const auto entry = entries.find(key);
    return entry == entries.end() ? nullptr : &entry->second;
  }

  void put(const std::string& key, Entry entry) {
    entry = checked_entry(key, std::move(entry));
    const auto table =
        changed_tables.try_emplace(std::string(top_table_of(key)), defaults_beside(key)).first;
    table->second[key] = std::move(entry);
  }

  void merge(const TomlText& text) {
    for (const auto& [key, origin] : text.empty_tables) check_table(key, origin);
    for (const auto& [key, entry] : text.entries) put(key, entry);
  }

  const Entry* user_entry_below(std::string_view table) const {
    if (!changed_tables.contains(top_table_of(table))) return nullptr;
    for (const auto& [key, entry] : below(table)) {
      if (entry.rank != Rank::built_in) return &entry;
    }
    return nullptr;
  }

  bool has_own_origin(const Entry& entry) const {
    return entry.rank != Rank::built_in || !origin_of_defaults;
  }

  /// Where `key` was set; for a table or a missing key, where a key near it was.
  std::string origin_of(std::string_view key) const {
    if (const Entry* entry = find(key))
      return has_own_origin(*entry) ? entry->origin : origin_of_defaults.value_or("");
    for (const std::string_view table : {key, key.substr(0, key.rfind('.'))}) {
      if (const Entry* entry = user_entry_below(table)) return entry->origin;
    }
    return "settings";
  }

  [[noreturn]] void fail(std::string_view key, std::string_view complaint) const {
    throw Error(fmt::format("{}: {}{}", origin_of(key), key, complaint));
  }

  const Entry& entry_at(std::string_view key) const {
    const Entry* entry = find(key);
    if (entry == nullptr) fail(key, " is missing");
    return *entry;
  }

  const Value& at(std::string_view key) const { return entry_at(key).value; }

  /// `value` is that of `key`, or an item of it.
  template <class T>
  const T& as(std::string_view key, const Value& value) const {
    if (const T* typed = std::get_if<T>(&value)) return *typed;
    fail(key, fmt::format(": {} is not {}", to_toml(value), type_name(T{})));
  }

  template <class T>
  T within(std::string_view key, T value, T least, T most) const {
    if (value >= least && value <= most) return value;
    fail(key, fmt::format(" must be from {} to {}, not {}", least, most, value));
  }
};

Document::Document() : state_(std::make_unique<State>()) {}
Document::Document(const Document& other) : state_(std::make_unique<State>(*other.state_)) {}
Document::~Document() = default;

void Document::merge_file(const std::filesystem::path& file) {
  merge_text(text::read_text_file(file), file.string());
  state_->folders[file.string()] = file.parent_path();
}

void Document::merge_text(std::string_view toml, std::string_view origin) {
  state_->merge(parse_toml(toml, origin));
}

void Document::assign(std::string_view assignment, std::string_view origin) {
  const auto malformed = [&] {
    return Error(fmt::format("{} takes KEY=VALUE, not \"{}\"", origin, assignment));
  };
  const std::size_t equals = assignment.find('=');
  if (equals == std::string_view::npos) throw malformed();
  text::expect_shallow_toml(assignment.substr(0, equals), origin);
  const auto key = typed_key(assignment.substr(0, equals));
  if (!key) throw malformed();

  const std::string value = typed_value_as_toml(*key, assignment.substr(equals + 1));
  const std::string toml = fmt::format("{} = {}", *key, value);
  text::expect_shallow_toml(toml, origin);
  auto parsed = try_parse_toml(toml);
  if (!parsed) throw malformed();
  for (auto& [name, entry] : parsed->entries) {
    entry = {.value = entry.value, .origin = std::string(origin), .rank = Rank::command};
  }
  for (auto& [name, table_origin] : parsed->empty_tables) table_origin = origin;
  state_->merge(*parsed);
}

void Document::set(const std::string& key, const Value& value, const std::string& origin) {
  state_->put(key, {value, origin, Rank::request});
}

void Document::underlay(const std::string& key, const Value& value, const std::string& origin) {
  if (rank_of(key) > Rank::campaign) return;
  state_->put(key, {value, origin, Rank::campaign});
}

void Document::replace_origins(std::string_view origin) {
  for (auto& [name, entries] : state_->changed_tables) {
    for (auto& [key, entry] : entries) {
      entry.origin = origin;
      entry.row_lines.clear();
    }
  }
  state_->origin_of_defaults = origin;
  state_->folders.clear();
}

const Value& Document::value(std::string_view key) const { return state_->at(key); }

bool Document::flag(std::string_view key) const { return state_->as<bool>(key, state_->at(key)); }

int Document::integer(std::string_view key, int least, int most) const {
  return static_cast<int>(large_integer(key, least, most));
}

std::int64_t Document::large_integer(std::string_view key, std::int64_t least,
                                     std::int64_t most) const {
  return state_->within(key, state_->as<std::int64_t>(key, state_->at(key)), least, most);
}

double Document::number(std::string_view key, double least, double most) const {
  const Value& value = state_->at(key);
  const auto* whole = std::get_if<std::int64_t>(&value);
  return state_->within(
      key, whole != nullptr ? static_cast<double>(*whole) : state_->as<double>(key, value), least,
      most);
}

std::string Document::text(std::string_view key) const {
  return state_->as<std::string>(key, state_->at(key));
}

std::filesystem::path Document::path(std::string_view key) const {
  const std::filesystem::path named = text(key);
  const std::string origin = origin_of(key);
  const auto folder = state_->folders.find(origin.substr(0, origin.rfind(':')));
  return named.empty() || folder == state_->folders.end() ? named : folder->second / named;
}

std::vector<int> Document::integers(std::string_view key, int least, int most) const {
  std::vector<int> numbers;
  for (const Value& item : state_->as<std::vector<Value>>(key, state_->at(key))) {
    const std::int64_t number = state_->as<std::int64_t>(key, item);
    numbers.push_back(static_cast<int>(state_->within<std::int64_t>(key, number, least, most)));
  }
  return numbers;
}

std::vector<int> Document::some_integers(std::string_view key, int least, int most) const {
  std::vector<int> numbers = integers(key, least, most);
  if (numbers.empty()) reject(key, "needs at least one figure");
  return numbers;
}

std::vector<std::string> Document::texts(std::string_view key) const {
  std::vector<std::string> words;
  for (const Value& item : state_->as<std::vector<Value>>(key, state_->at(key))) {
    words.push_back(state_->as<std::string>(key, item));
  }
  return words;
}

std::size_t Document::choice_index(std::string_view key,
                                   const std::vector<std::string_view>& names) const {
  const std::string chosen = text(key);
  const auto found = std::ranges::find(names, chosen);
  if (found != names.end()) return found - names.begin();
  const std::vector<std::string> choices(names.begin(), names.end());
  state_->fail(key, " " + text::not_one_of(chosen, choices));
}

bool Document::contains(std::string_view key) const {
  return has_value(key) || !state_->below(key).empty();
}

bool Document::has_value(std::string_view key) const { return state_->find(key) != nullptr; }

Rank Document::rank_of(std::string_view key) const {
  const Entry* entry = state_->find(key);
  return entry == nullptr ? Rank::built_in : entry->rank;
}

std::string Document::origin_of(std::string_view key) const { return state_->origin_of(key); }

std::string Document::origin_of_item(std::string_view key, std::size_t index) const {
  const Entry& entry = state_->entry_at(key);
  if (index >= entry.row_lines.size() || !state_->has_own_origin(entry))
    return fmt::format("{}, row {}", origin_of(key), index + 1);
  return fmt::format("{}:{}", entry.origin.substr(0, entry.origin.rfind(':')),
                     entry.row_lines[index]);
}

bool Document::is_set_below(std::string_view table) const {
  return state_->user_entry_below(table) != nullptr;
}

std::vector<std::string> Document::changed_keys_below(std::string_view table) const {
  std::vector<std::string> keys;
  for (const auto& entry : state_->below(table)) {
    if (!is_default(entry)) keys.push_back(entry.first);
  }
  return keys;
}

std::vector<std::string> Document::names_in(std::string_view table) const {
  std::set<std::string> names;
  for (const auto& [key, entry] : state_->below(table)) {
    names.insert(split_key(key.substr(table.size() + 1)).front());
  }
  return {names.begin(), names.end()};
}

std::string Document::child(std::string_view table, std::string_view name) {
  return fmt::format("{}.{}", table, key_part(name));
}

void Document::reject(std::string_view key, std::string_view why) const {
  state_->fail(key, fmt::format(": {}", why));
}

std::string Document::commented_toml() const {
  Entries all;
  for (const auto& [name, entries] : state_->changed_tables)
    all.insert(entries.begin(), entries.end());
  all.insert(defaults().entries.begin(), defaults().entries.end());
  return write_commented(all);
}

std::string Document::plain_toml(const std::vector<std::string>& tables) const {
  std::string toml;
  for (const std::string& table : tables) {
    toml += fmt::format("{}[{}]\n", toml.empty() ? "" : "\n", table);
    for (const auto& [key, entry] : state_->below(table)) {
      toml += fmt::format("{} = {}\n", key.substr(table.size() + 1), to_toml(entry.value));
    }
  }
  return toml;
}

}  // namespace starlane::settings

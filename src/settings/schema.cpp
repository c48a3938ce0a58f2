#include "settings/schema.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "base/remedy.hpp"
#include "settings/default_tables.hpp"
#include "settings/defaults.hpp"
#include "starlane/base/error.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"

namespace starlane::settings {
namespace {

/// The innermost open table above `key`.
std::optional<std::string> open_table_above(std::string_view key) {
  std::optional<std::string> innermost;
  for (const Defaults::Section& section : defaults().sections) {
    if (section.open && is_below(key, section.table) && section.table > innermost) {
      innermost = section.table;
    }
  }
  return innermost;
}

/// In an open table, a name of the user's takes the shape of the names that are there.
Entries models_in_open_table(const std::string& key) {
  Entries models;
  const auto table = open_table_above(key);
  if (!table) return models;
  const std::size_t depth = split_key(*table).size();
  const std::string own = *table + '.' + key_part(split_key(key)[depth]);
  for (const auto& [sibling, entry] : entries_below(defaults().entries, *table)) {
    // No name among the defaults holds a dot.
    const std::size_t name_end = std::min(sibling.find('.', table->size() + 1), sibling.size());
    models.emplace(own + sibling.substr(name_end), entry);
  }
  return models;
}

/// The keys that may be set near `key`, each with a default that shows its type.
Entries models_for(const std::string& key) {
  Entries models = defaults().entries;
  models.merge(models_in_open_table(key));
  return models;
}

std::optional<Value> model_of(const std::string& key) {
  const Entries& usual = defaults_beside(key);
  if (const auto known = usual.find(key); known != usual.end()) return known->second.value;
  const Entries models = models_in_open_table(key);
  const auto model = models.find(key);
  return model == models.end() ? std::nullopt : std::optional(model->second.value);
}

bool has_keys_below(const Entries& entries, const std::string& table) {
  const auto next = entries.lower_bound(table + '.');
  return next != entries.end() && is_below(next->first, table);
}

std::string last_name(const std::string& key) { return key.substr(key.rfind('.') + 1); }

/// A key in the wrong table is as common a slip as a misspelt one.
[[noreturn]] void throw_with_suggestion(const std::string& complaint, const std::string& key,
                                        const std::vector<std::string>& known) {
  std::vector<std::string> last_names(known.size());
  std::ranges::transform(known, last_names.begin(), last_name);
  std::vector<std::string> namesakes;
  if (const auto name = text::nearest(last_name(key), last_names)) {
    std::ranges::copy_if(known, std::back_inserter(namesakes),
                         [&](const std::string& other) { return last_name(other) == name; });
  }
  auto best = text::nearest(key, namesakes.empty() ? known : namesakes);
  if (!best && !namesakes.empty()) best = namesakes.front();
  if (best) throw Error(fmt::format("{}; did you mean {}?", complaint, *best));
  throw RemediableError(ErrorKind::bad_input, complaint, {Remedy::Action::list_settings});
}

[[noreturn]] void throw_unknown_key(const std::string& key, std::string_view origin) {
  const Entries models = models_for(key);
  if (has_keys_below(models, key)) {
    throw Error(fmt::format("{}: {} is a table; set a key inside it, such as {}", origin, key,
                            models.lower_bound(key + '.')->first));
  }
  std::vector<std::string> known;
  for (const auto& [other, entry] : models) known.push_back(other);
  throw_with_suggestion(fmt::format("{}: unknown setting {}", origin, key), key, known);
}

std::optional<Value> parse_value(std::string_view toml) {
  const auto parsed = try_parse_toml(fmt::format("value = {}", toml));
  if (!parsed || parsed->entries.size() != 1 || !parsed->entries.contains("value")) return {};
  return parsed->entries.begin()->second.value;
}

Value typed_scalar(std::string_view typed, bool wants_text) {
  const auto value = parse_value(typed);
  const bool fits = value && (!wants_text || std::holds_alternative<std::string>(*value));
  return fits ? *value : Value(std::string(typed));
}

Value typed_list(std::string_view typed, bool wants_text) {
  if (typed.starts_with('[') && typed.ends_with(']')) {
    if (auto value = parse_value(typed)) return *value;
    typed = typed.substr(1, typed.size() - 2);
  }
  std::vector<Value> items;
  while (!typed.empty()) {
    items.push_back(typed_scalar(text::trim(text::take_until(typed, ',')), wants_text));
  }
  return items;
}

}  // namespace

Entry checked_entry(const std::string& key, Entry entry) {
  const auto model = model_of(key);
  if (!model) {
    // An open table without defaults takes one level of keys, of any type.
    const auto table = open_table_above(key);
    if (!table || has_keys_below(defaults().entries, *table)) throw_unknown_key(key, entry.origin);
    if (split_key(key).size() > split_key(*table).size() + 1) {
      throw Error(
          fmt::format("{}: {}: a name in {} takes no table; if it holds a dot, put it in quotes",
                      entry.origin, key, *table));
    }
    return entry;
  }
  const auto* whole = std::get_if<std::int64_t>(&entry.value);
  if (whole != nullptr && std::holds_alternative<double>(*model)) {
    entry.value.emplace<double>(static_cast<double>(*whole));
  }
  if (entry.value.index() != model->index()) {
    throw Error(fmt::format("{}: {} must be {}, not {}", entry.origin, key, type_name(*model),
                            to_toml(entry.value)));
  }
  return entry;
}

void check_table(const std::string& key, std::string_view origin) {
  std::vector<std::string> tables;
  for (const Defaults::Section& section : defaults().sections) tables.push_back(section.table);
  if (std::ranges::count(tables, key) != 0 || has_keys_below(models_for(key), key)) return;
  throw_with_suggestion(fmt::format("{}: unknown table {}", origin, key), key, tables);
}

std::optional<std::string> typed_key(std::string_view typed) {
  typed = text::trim(typed);
  if (const auto keyed = try_parse_toml(fmt::format("{} = 0", typed))) {
    if (keyed->entries.size() == 1) return keyed->entries.begin()->first;
  }
  const auto table = open_table_above(typed);
  if (!table) return std::nullopt;
  return *table + '.' + key_part(typed.substr(table->size() + 1));
}

std::string typed_value_as_toml(const std::string& key, std::string_view typed) {
  typed = text::trim(typed);
  const auto model = model_of(key);
  if (!model && typed.starts_with('{')) return std::string(typed);
  const auto* list = model ? std::get_if<std::vector<Value>>(&*model) : nullptr;
  if (list != nullptr) {
    const bool wants_text = list->empty() || std::holds_alternative<std::string>(list->front());
    return to_toml(typed_list(typed, wants_text));
  }
  if (!model && text::contains(typed, ',')) return to_toml(typed_list(typed, false));
  return to_toml(typed_scalar(typed, model && std::holds_alternative<std::string>(*model)));
}

std::string_view type_name(const Value& value) {
  constexpr std::array names{"true or false", "a whole number", "a number", "text", "a list"};
  return names.at(value.index());
}

}  // namespace starlane::settings

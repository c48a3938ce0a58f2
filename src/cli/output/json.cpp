#include "cli/output/json.hpp"

#include <utility>

#include "cli/output/console.hpp"
#include "search/counters.hpp"

namespace starlane::cli {

JsonObject& JsonObject::add(std::string_view key, const Cell& value) {
  start_member(key);
  append_cell(members_, value, Format::json);
  return *this;
}

JsonObject& JsonObject::add(std::string_view key, const JsonObject& object) {
  start_member(key);
  append_nested(object.text());
  return *this;
}

Table JsonObject::table(std::string_view key, std::vector<Column> columns) {
  start_member(key);
  return {Format::json, std::move(columns), [this](std::string_view json) { append_nested(json); }};
}

std::string JsonObject::text() const { return members_.empty() ? "{}" : '{' + members_ + "\n}"; }

void JsonObject::start_member(std::string_view key) {
  members_ += members_.empty() ? "\n  " : ",\n  ";
  append_cell(members_, key, Format::json);
  members_ += ": ";
}

void JsonObject::append_nested(std::string_view json) {
  if (json.ends_with('\n')) json.remove_suffix(1);
  for (const char letter : json) {
    members_ += letter;
    if (letter == '\n') members_ += "  ";
  }
}

void print_json(const JsonObject& object) { print(object.text() + '\n'); }

JsonObject to_json(const search::Counters& counters) {
  JsonObject object;
  for (const auto& [name, field] : search::counter_fields) object.add(name, counters.*field);
  return object;
}

}  // namespace starlane::cli

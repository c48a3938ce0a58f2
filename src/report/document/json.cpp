#include "report/document/json.hpp"

#include <fmt/format.h>

#include <cassert>
#include <utility>

namespace starlane::report {

JsonObject& JsonObject::add(std::string_view key, const Cell& value) {
  start_member(key);
  append_cell(members_, value, Format::json);
  return *this;
}

JsonObject& JsonObject::add(std::string_view key, const JsonObject& object) {
  return add_json(key, object.text());
}

JsonObject& JsonObject::add_json(std::string_view key, std::string_view json) {
  start_member(key);
  append_nested(json);
  return *this;
}

JsonObject& JsonObject::add(std::span<const Column> columns, std::span<const Cell> cells) {
  assert(columns.size() == cells.size());
  for (std::size_t at = 0; at < columns.size(); ++at) {
    if (!columns[at].key.empty()) add(columns[at].key, cells[at]);
  }
  return *this;
}

Table JsonObject::table(std::string_view key, std::vector<Column> columns) {
  start_member(key);
  return {{Format::json, [this](std::string_view json) { append_nested(json); }},
          std::move(columns)};
}

std::string JsonObject::text() const { return members_.empty() ? "{}" : '{' + members_ + "\n}"; }

void JsonObject::start_member(std::string_view key) {
  members_ += members_.empty() ? "\n  " : ",\n  ";
  append_cell(members_, key, Format::json);
  members_ += ": ";
}

void JsonObject::append_nested(std::string_view json) {
  if (json.ends_with('\n')) json.remove_suffix(1);
  for (std::size_t end = 0; (end = json.find('\n')) != std::string_view::npos;
       json.remove_prefix(end + 1)) {
    members_.append(json.substr(0, end)).append("\n  ");
  }
  members_ += json;
}

void write_json(const Output& output, const JsonObject& object) {
  output.write(object.text() + '\n');
}

std::string json_array(const std::vector<std::string>& values) {
  return fmt::format("[{}]", fmt::join(values, ", "));
}

void JsonArray::add(const JsonObject& object) {
  sink_((std::exchange(started_, true) ? ",\n" : "[\n") + object.text());
}

void JsonArray::finish() { sink_(started_ ? "\n]\n" : "[]\n"); }

}  // namespace starlane::report

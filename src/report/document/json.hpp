#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/document/cell.hpp"
#include "report/document/table.hpp"

namespace starlane::report {

/// A JSON object that keeps its keys in the order given.
class JsonObject {
 public:
  JsonObject& add(std::string_view key, const Cell& value);
  JsonObject& add(std::string_view key, const JsonObject& object);
  /// `json` is a whole value already.
  JsonObject& add_json(std::string_view key, std::string_view json);
  /// A member for each column that has a key.
  JsonObject& add(std::span<const Column> columns, std::span<const Cell> cells);

  /// A table whose rows become the array under `key`. Finish it before adding anything else.
  Table table(std::string_view key, std::vector<Column> columns);

  /// Indented, without a line break at the end.
  std::string text() const;

 private:
  void start_member(std::string_view key);
  void append_nested(std::string_view json);

  std::string members_;
};

void write_json(const Output& output, const JsonObject& object);

/// "[a, b]" of values that are JSON already.
std::string json_array(const std::vector<std::string>& values);

/// Streams an array of objects.
class JsonArray {
 public:
  explicit JsonArray(Sink sink) : sink_(std::move(sink)) {}

  void add(const JsonObject& object);
  /// Call it once, after the last object.
  void finish();

 private:
  Sink sink_;
  bool started_ = false;
};

}  // namespace starlane::report

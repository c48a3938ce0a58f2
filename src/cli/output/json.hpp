#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/output/cell.hpp"
#include "cli/output/table.hpp"
#include "starlane/search/options.hpp"

namespace starlane::cli {

/// A JSON object that keeps its keys in the order given.
class JsonObject {
 public:
  JsonObject& add(std::string_view key, const Cell& value);
  JsonObject& add(std::string_view key, const JsonObject& object);

  /// A table whose rows become the array under `key`. Finish it before adding anything else.
  Table table(std::string_view key, std::vector<Column> columns);

  /// Indented, without a line break at the end.
  std::string text() const;

 private:
  void start_member(std::string_view key);
  void append_nested(std::string_view json);

  std::string members_;
};

void print_json(const JsonObject& object);

/// The `search` object of `trade` and `route`.
JsonObject to_json(const search::Counters& counters);

}  // namespace starlane::cli

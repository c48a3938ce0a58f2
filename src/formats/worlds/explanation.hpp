#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/worlds/make_world.hpp"
#include "formats/worlds/table.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// How one table of a world list was understood.
struct Explanation {
  static constexpr std::size_t rows_kept = 5;

  struct Column {
    std::string heading;
    std::vector<std::string> examples;  ///< Its first few values that differ.
  };

  std::string file;
  int line = 0;  ///< Of its first world.
  Layout layout;
  LayoutSource source = LayoutSource::values;
  BaseLetters letters = BaseLetters::either;
  std::vector<Column> columns;  ///< As in `layout`.
  std::vector<World> first_worlds;
  std::vector<std::vector<std::string>> first_rows;  ///< As they were cut, a cell for each column.
  bool has_rows_out_of_line = false;

  /// Where a column starts, counted from 1, if every row keeps to that.
  std::optional<std::size_t> sure_start_of(std::size_t column) const;

  /// The entries of `input.columns` that read the table in the same way.
  std::vector<std::string> as_setting() const;

  /// Takes in a world that `table` has just read.
  void add(const Table& table, const World& world, bool regular);
};

}  // namespace starlane::formats

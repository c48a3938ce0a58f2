#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/document/cell.hpp"
#include "report/document/output.hpp"
#include "report/document/value_type.hpp"

namespace starlane::report {

struct Column {
  /// A column holds integers unless it says otherwise.
  Column(std::string its_key, std::string its_heading = "", Digits its_digits = Digits::grouped)
      : Column(std::move(its_key), std::move(its_heading), holds::integer, its_digits) {}
  Column(std::string its_key, ValueType its_type) : Column(std::move(its_key), "", its_type) {}
  Column(std::string its_key, std::string its_heading, ValueType its_type,
         Digits its_digits = Digits::grouped)
      : key(std::move(its_key)),
        heading(std::move(its_heading)),
        type(its_type),
        digits(its_digits) {}

  std::string key;      ///< In JSON and CSV.
  std::string heading;  ///< For people. A column without one appears only in JSON and CSV.
  ValueType type;       ///< For its schema.
  Digits digits;
};

/// Streams rows in any format, in constant memory. JSON is an array with an object a row.
///
/// The first rows are held back to measure the columns; a longer cell after them widens its column
/// from there on.
class Table {
 public:
  Table(const Output& output, std::vector<Column> columns);

  /// A cell for each column.
  void row(std::span<const Cell> cells);
  void row(std::initializer_list<Cell> cells) { row(std::span(cells)); }

  /// Writes what is still held. Call it once, after the last row.
  void finish();

 private:
  struct ShownColumn {
    std::size_t index = 0;  ///< In `columns_`.
    std::string label;      ///< The key or heading, escaped.
    std::size_t width = 0;
    bool numeric = false;
  };

  void write_exact_row(std::span<const Cell> cells);
  void hold_row(std::span<const Cell> cells);
  void write_held_rows();
  void write_heading();
  void write_line(std::span<const std::string> texts);
  void pass_on();

  Format format_;
  std::vector<Column> columns_;
  Sink sink_;
  std::string world_page_;  ///< Empty unless worlds are linked.
  std::vector<ShownColumn> shown_;
  std::vector<std::string> held_;  ///< Cells of the formats for people, row after row.
  std::string out_;
  bool started_ = false;
};

}  // namespace starlane::report

#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "render/drawing/missing_letters.hpp"
#include "render/drawing/picture.hpp"
#include "render/options.hpp"

namespace starlane::render {

struct PrintedTable {
  struct Column {
    std::string heading;
    bool is_numeric = false;
  };

  std::string heading;
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;
  bool is_wide = false;  ///< It goes across the whole page, below the others.
  /// It gets the room that the others leave, unless it is numeric.
  std::size_t elastic_column = 0;
};

/// Tables that are to be handed across the gaming table, so they take one page.
struct TableSheet {
  std::string title;
  std::vector<std::string> lines;  ///< Under the title.
  std::vector<PrintedTable> tables;
  double table_width = 23;  ///< The least, in sizes of the letters. Tables stand side by side.
};

/// The page, with letters as large as leave room for all the rows.
Scene compose(const TableSheet& sheet, const Options& options);

/// The bytes of its file. Throws `Error`.
std::string encode(const TableSheet& sheet, const Options& options, PictureFormat format,
                   const Warn& warn);

}  // namespace starlane::render

#include "report/trading/book.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "report/document/row.hpp"
#include "trading/settings.hpp"

namespace starlane::report {
namespace {

Columns written_columns(const trading::GoodsRow& headings) {
  Columns columns;
  for (const std::string& heading : headings.cells)
    columns.emplace_back(heading, heading, holds::text);
  return columns;
}

void write_goods_as_written(Table table, const trading::GoodsRows& rows) {
  for (const trading::GoodsRow& good : std::span(rows).subspan(1))
    table.row(Row(good.cells.begin(), good.cells.end()));
  table.finish();
}

/// Every row then has a cell under each heading, and no other.
void keep_headed_cells(trading::GoodsRows& rows) {
  const std::vector<std::string> headings = rows.front().cells;
  for (trading::GoodsRow& row : rows) {
    row.cells.resize(headings.size());
    for (std::size_t cell = headings.size(); cell-- > 0;) {
      if (headings[cell].empty())
        row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(cell));
    }
  }
}

}  // namespace

void write_book(const Output& output, const settings::Document& settings) {
  trading::GoodsRows rows = trading::read_goods_rows(settings);
  keep_headed_cells(rows);
  const Columns columns = written_columns(rows.front());
  const std::vector<std::string> changed = trading::changed_book_keys(settings);
  if (output.format == Format::csv) return write_goods_as_written({output, columns}, rows);
  if (output.format == Format::json) {
    JsonObject object;
    object.add("changed", changed).add("headings", rows.front().cells);
    Table goods = object.table("goods", {{"cells", holds::texts}});
    for (const trading::GoodsRow& good : std::span(rows).subspan(1)) goods.row({good.cells});
    goods.finish();
    return write_json(output, object);
  }
  Page page(output);
  write_goods_as_written(page.table(columns), rows);
  page.paragraph(changed.empty() ? "These and all other tables are those of the Cepheus Engine."
                                 : fmt::format("The campaign or the settings have their own {}.",
                                               fmt::join(changed, ", ")));
}

Schema book_schema() {
  return object_of({{"changed", holds::texts, "The settings that are not the built-in ones."},
                    {"headings", holds::texts},
                    {"goods", array_of(object_of({{"cells", holds::texts}}))}})
      .named("Book");
}

}  // namespace starlane::report

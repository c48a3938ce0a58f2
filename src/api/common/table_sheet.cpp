#include "api/common/table_sheet.hpp"

#include <utility>

#include "campaign/maps/subject.hpp"
#include "render/table_sheet.hpp"

namespace starlane::api {
namespace {

render::PrintedTable as_printed(const report::Section& section) {
  render::PrintedTable table{.heading = section.heading, .is_wide = section.is_wide};
  for (const report::Column& column : section.columns) {
    if (!column.heading.empty()) table.columns.push_back({column.heading});
  }
  section.rows([&](const report::Row& row) {
    std::vector<std::string>& cells = table.rows.emplace_back();
    for (std::size_t index = 0; index < row.size(); ++index) {
      const report::Column& column = section.columns[index];
      if (column.heading.empty()) continue;
      if (row[index].is_number()) table.columns[cells.size()].is_numeric = true;
      append_cell(cells.emplace_back(), row[index], report::Format::table, column.digits);
    }
  });
  return table;
}

}  // namespace

void print_sections(const SheetRequest& request, Context& context, const std::string& title,
                    const std::vector<std::string>& lines, const report::Sections& sections) {
  render::TableSheet sheet{title, lines};
  for (const report::Section& section : sections) sheet.tables.push_back(as_printed(section));
  deliver_sheet(request, context,
                {title, encode(sheet, sheet_options(request, context), request.format,
                               warnings_to(context.observer))});
}

}  // namespace starlane::api

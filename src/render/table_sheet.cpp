#include "render/table_sheet.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "render/drawing/typesetter.hpp"

namespace starlane::render {
namespace {

// In sizes of the letters.
constexpr double table_row_pitch = 1.5;
constexpr double gap_between_strips = 2.2;
constexpr double gap_between_cells = 1.1;

/// A table's heading with the space above it, and the headings of its columns.
constexpr std::size_t rows_of_headings = 3;

/// Some rows of one table, in one of the strips that stand side by side on the page.
struct TablePiece {
  const PrintedTable* table = nullptr;
  std::size_t first = 0;
  std::size_t end = 0;
  std::size_t strip = 0;
  std::size_t line = 0;
};

struct TableLayout {
  double type_size = 0;
  std::size_t strips = 0;
  std::vector<TablePiece> pieces;
};

/// A table is split only if no strip can hold it whole. None if they do not all fit.
std::optional<TableLayout> flow_tables(const TableSheet& sheet, const Box& room, double type_size) {
  auto lines = static_cast<std::size_t>(room.height() / (table_row_pitch * type_size));
  for (const PrintedTable& table : sheet.tables) {
    if (!table.is_wide || table.rows.empty()) continue;
    if (lines < rows_of_headings + table.rows.size()) return std::nullopt;
    lines -= rows_of_headings + table.rows.size();
  }
  TableLayout layout{type_size,
                     static_cast<std::size_t>(room.width() / (sheet.table_width * type_size))};
  TablePiece next;
  std::size_t lowest = 0;
  for (const PrintedTable& table : sheet.tables) {
    if (table.is_wide) continue;
    const std::size_t whole = rows_of_headings + table.rows.size();
    for (next.first = 0; next.first < table.rows.size(); next.first = next.end) {
      const bool lacks_room = next.line + (whole <= lines ? whole : rows_of_headings + 1) > lines;
      if (lacks_room) next = {.first = next.first, .strip = next.strip + 1};
      if (next.strip >= layout.strips || lines <= rows_of_headings) return std::nullopt;
      next.table = &table;
      next.end = std::min(table.rows.size(), next.first + lines - next.line - rows_of_headings);
      layout.pieces.push_back(next);
      next.line += rows_of_headings + next.end - next.first;
      lowest = std::max(lowest, next.line);
    }
  }
  for (const PrintedTable& table : sheet.tables) {
    if (!table.is_wide || table.rows.empty()) continue;
    layout.pieces.push_back({.table = &table, .end = table.rows.size(), .line = lowest});
    lowest += rows_of_headings + table.rows.size();
  }
  return layout;
}

class TablePainter {
 public:
  TablePainter(Scene& scene, const Theme& theme, double type_size)
      : scene_(scene), theme_(theme), size_(type_size) {}

  void paint(const TablePiece& piece, double left, double right, double top) {
    const PrintedTable& table = *piece.table;
    const std::vector<double> widths = column_widths(table, right - left);
    const double pitch = table_row_pitch * size_;
    const auto line_at = [&](std::size_t line) {
      const double upper = top + (static_cast<double>(piece.line + line) * pitch);
      return Box{left, upper, right, upper + pitch};
    };
    const Text heading{piece.first == 0 ? table.heading : table.heading + ", continued",
                       {left, line_at(1).bottom - (0.6 * size_)},
                       1.2 * size_,
                       theme_.ink,
                       Face::bold,
                       Align::left};
    scene_.texts.push_back(fitted(heading, right - left, scene_.font));

    std::vector<std::string> headings(table.columns.size());
    std::ranges::transform(table.columns, headings.begin(), &PrintedTable::Column::heading);
    const Box heading_line = line_at(rows_of_headings - 1);
    paint_row(table, headings, widths, heading_line, Face::bold);
    scene_.furniture.push_back(
        {.lines = {{{left, heading_line.bottom}, {right, heading_line.bottom}}},
         .stroke = Stroke{theme_.ink, size_ / 16}});
    for (std::size_t row = piece.first; row < piece.end; ++row) {
      const Box line = line_at(rows_of_headings + row - piece.first);
      if (theme_.is_monochrome()) {
        scene_.furniture.push_back({.lines = {{{left, line.bottom}, {right, line.bottom}}},
                                    .stroke = Stroke{theme_.grid, size_ / 40}});
      } else if ((row - piece.first) % 2 == 1) {
        scene_.furniture.push_back(
            {.rings = {line.corners()}, .fill = mix(theme_.paper, theme_.ink, 0.06)});
      }
      paint_row(table, table.rows[row], widths, line, Face::regular);
    }
  }

 private:
  /// A column of names gets what the numbers leave; a wide table, or one of numbers, is spread
  /// evenly.
  std::vector<double> column_widths(const PrintedTable& table, double total) const {
    const auto width_of = [&](const std::string& words, Face face) {
      return box_of({.text = words, .size = size_, .face = face}, scene_.font).width() +
             (gap_between_cells * size_);
    };
    std::vector<double> widths;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
      double& widest = widths.emplace_back(width_of(table.columns[column].heading, Face::bold));
      for (const auto& row : table.rows)
        widest = std::max(widest, width_of(row[column], Face::regular));
    }
    const double spare = total - std::accumulate(widths.begin(), widths.end(), 0.0);
    double& elastic = widths[table.elastic_column];
    if (!table.is_wide && !table.columns[table.elastic_column].is_numeric &&
        elastic + spare >= total / 4) {
      elastic += spare;
    } else {
      for (double& width : widths) width *= total / (total - spare);
    }
    return widths;
  }

  void paint_row(const PrintedTable& table, const std::vector<std::string>& cells,
                 const std::vector<double>& widths, const Box& line, Face face) {
    const double padding = size_ / 4;
    double left = line.left;
    for (std::size_t column = 0; column < cells.size(); left += widths[column++]) {
      if (cells[column].empty()) continue;
      const bool is_numeric = table.columns[column].is_numeric;
      const Text text{cells[column],
                      {is_numeric ? left + widths[column] - padding : left + padding,
                       line.bottom - (0.42 * size_)},
                      size_,
                      theme_.ink,
                      face,
                      is_numeric ? Align::right : Align::left};
      scene_.texts.push_back(fitted(text, widths[column] - (2 * padding), scene_.font));
    }
  }

  Scene& scene_;
  const Theme& theme_;
  double size_;
};

}  // namespace

Scene compose(const TableSheet& sheet, const Options& options) {
  Scene scene{
      sheet.title, options.font, {options.paper.width, options.paper.height}, options.theme.paper};
  const double largest = options.paper.width / 56;
  Box room = Box::between({}, scene.size).grown(-3.4 * largest);
  const auto add_line = [&](const std::string& words, double size, Face face) {
    room.top += 1.35 * size;
    const Text text{words,      {room.left, room.top - (0.3 * size)}, size, options.theme.ink, face,
                    Align::left};
    scene.texts.push_back(fitted(text, room.width(), scene.font));
  };
  add_line(sheet.title, 1.8 * largest, Face::bold);
  for (const std::string& line : sheet.lines) add_line(line, 0.92 * largest, Face::regular);

  std::optional<TableLayout> layout;
  for (int step = 0; !layout; ++step)
    layout = flow_tables(sheet, room, largest * std::pow(0.97, step));
  const double gap = gap_between_strips * layout->type_size;
  const double strip_pitch = (room.width() + gap) / static_cast<double>(layout->strips);
  TablePainter painter(scene, options.theme, layout->type_size);
  for (const TablePiece& piece : layout->pieces) {
    const double left = room.left + (static_cast<double>(piece.strip) * strip_pitch);
    painter.paint(piece, left, piece.table->is_wide ? room.right : left + strip_pitch - gap,
                  room.top);
  }
  return scene;
}

std::string encode(const TableSheet& sheet, const Options& options, PictureFormat format,
                   const Warn& warn) {
  const Scene scene = compose(sheet, options);
  MissingLetters missing;
  missing.look_at(scene);
  missing.report(warn);
  return encode(scene, format, options.dpi);
}

}  // namespace starlane::render

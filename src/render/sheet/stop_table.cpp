#include "render/sheet/stop_table.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <string>
#include <tuple>

#include "render/drawing/typesetter.hpp"
#include "render/sheet/blank_sheet.hpp"

namespace starlane::render {
namespace {

constexpr std::size_t most_stops_below_map = 48;

/// In the sheet's units. The table has as many blocks side by side as there is room for.
constexpr double block_width = 158;
constexpr double row_height = 7.6;
constexpr double letter_size = 5.6;

struct StopColumn {
  const char* heading;
  double x;  ///< Of the side that it is aligned to.
  double width;
  Align align;
};

using StopColumns = std::array<StopColumn, 6>;
using StopCells = std::array<std::string, std::tuple_size_v<StopColumns>>;

/// Its heading is the itinerary's own.
constexpr std::size_t note_column = 4;

constexpr StopColumns undated_columns{{{"Jump", 14, 14, Align::right},
                                       {"Stop", 18, 60, Align::left},
                                       {"Week", 93, 15, Align::right},
                                       {"Pc", 103, 9, Align::right},
                                       {"", 107, 46, Align::left},
                                       {"", 0, 0, Align::left}}};
constexpr StopColumns dated_columns{{{"Jump", 13, 13, Align::right},
                                     {"Stop", 16, 50, Align::left},
                                     {"Week", 79, 13, Align::right},
                                     {"Pc", 87, 7, Align::right},
                                     {"", 91, 38, Align::left},
                                     {"Date", 130, 22, Align::left}}};

const StopColumns& columns_for(const Subject& subject) {
  const bool has_dates = subject.itinerary && !subject.itinerary->stops.empty() &&
                         !subject.itinerary->stops.front().date.empty();
  return has_dates ? dated_columns : undated_columns;
}

class StopTable {
 public:
  StopTable(const MapContent& map, double width, double unit)
      : map_(map),
        columns_(columns_for(map.subject())),
        unit_(unit),
        blocks_(std::max<std::size_t>(1, static_cast<std::size_t>(width / (block_width * unit)))) {}

  std::size_t stops_within(double height) const {
    return blocks_ * (static_cast<std::size_t>(height / (row_height * unit_)) - 2);
  }

  /// Adds the stops from `first` to before `end`.
  void add_to(Panel& panel, std::size_t first, std::size_t end) const {
    const std::size_t rows = (end - first + blocks_ - 1) / blocks_;
    const Point pitch{block_width * unit_, row_height * unit_};
    const double top = panel.height + (1.4 * pitch.y);
    StopCells headings;
    std::ranges::transform(columns_, headings.begin(), &StopColumn::heading);
    if (const auto& itinerary = map_.subject().itinerary)
      headings[note_column] = itinerary->note_heading;
    for (std::size_t stop = first; stop < end; ++stop) {
      const std::size_t block = (stop - first) / rows;
      const std::size_t row = (stop - first) % rows;
      const double left = static_cast<double>(block) * pitch.x;
      if (row == 0) add_row(panel, headings, {left, top}, map_.options().theme.ink, Face::bold);
      add_stop(panel, stop, {left, top + (static_cast<double>(row + 1) * pitch.y)});
    }
    panel.height = top + ((static_cast<double>(rows) + 0.4) * pitch.y);
  }

 private:
  void add_stop(Panel& panel, std::size_t index, Point at) const {
    const Subject& subject = map_.subject();
    if (!subject.itinerary) return;
    assert(subject.itinerary->stops.size() == subject.route.size());
    const auto& [week, parsecs, note, is_waypoint, date] = subject.itinerary->stops[index];
    const Theme& theme = map_.options().theme;
    const std::string name = map_.place_name(subject.route[index]);
    add_row(panel,
            {std::to_string(index), is_waypoint ? name + " (waypoint)" : name, week, parsecs, note,
             date},
            at, is_waypoint ? theme.route : theme.ink, is_waypoint ? Face::bold : Face::regular);
  }

  void add_row(Panel& panel, const StopCells& cells, Point at, Colour colour, Face face) const {
    for (std::size_t index = 0; index < cells.size(); ++index) {
      if (cells.at(index).empty()) continue;
      const StopColumn& column = columns_.at(index);
      const Text text{
          cells.at(index), at + Point{column.x * unit_, 0}, letter_size * unit_, colour, face,
          column.align};
      panel.texts.push_back(fitted(text, column.width * unit_, map_.options().font));
    }
  }

  const MapContent& map_;
  const StopColumns& columns_;
  double unit_;
  std::size_t blocks_;
};

}  // namespace

bool stops_fit_below_map(const MapContent& map) {
  return map.subject().route.size() <= most_stops_below_map;
}

void add_stop_table(const Sheet& sheet, Panel& panel) {
  StopTable(sheet.map, sheet.scene.frame.width(), sheet.unit)
      .add_to(panel, 0, sheet.map.subject().route.size());
}

std::vector<Scene> stop_pages(const MapContent& map, const Scene& map_page) {
  const double unit = 1.4 * unit_for(map_page.size);
  const Point corner{20 * unit, 34 * unit};
  const double width = map_page.size.x - (2 * corner.x);
  const StopTable table(map, width, unit);
  const std::size_t stops = map.subject().route.size();
  const std::size_t a_page = table.stops_within(map_page.size.y - corner.y - corner.x);
  const Text title{map_page.title,          corner,     12 * unit,
                   map.options().theme.ink, Face::bold, Align::left};
  std::vector<Scene> pages;
  for (std::size_t first = 0; first < stops; first += a_page) {
    Scene& page = pages.emplace_back(Scene{"Stops", map_page.font, map_page.size, map_page.paper});
    page.texts.push_back(fitted(title, width, page.font));
    Panel panel;
    table.add_to(panel, first, std::min(first + a_page, stops));
    panel.put_on(page, corner);
  }
  return pages;
}

}  // namespace starlane::render

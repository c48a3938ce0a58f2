#include "formats/station_list.hpp"

#include "formats/worlds/codes.hpp"
#include "formats/worlds/comments.hpp"
#include "formats/worlds/fields.hpp"
#include "formats/worlds/lines.hpp"
#include "formats/worlds/separated.hpp"

namespace starlane::formats {

std::vector<ListedStation> read_station_list(std::string_view text) {
  std::vector<ListedStation> stations;
  for (Lines lines(text); lines.next();) {
    const std::string_view row = without_empty_cells(lines.text());
    if (row.empty() || is_comment(row)) continue;
    const std::size_t separator = row.find_last_of(separators);
    if (separator == std::string_view::npos) return {};
    const auto cells = split_row(row, row[separator]);
    if (cells.size() != 2) return {};
    if (const auto hex = parse_hex(cells[1]); hex && lies_in_sector(*hex)) {
      stations.push_back({cells[0], *hex, lines.number()});
    } else if (read_heading(cells[0]).field != Field::sector ||
               read_heading(cells[1]).field != Field::hex) {
      return {};
    }
  }
  return stations;
}

}  // namespace starlane::formats

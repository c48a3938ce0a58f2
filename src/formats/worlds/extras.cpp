#include "formats/worlds/extras.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

constexpr const char* heading_of_loose_text = "Notes";

/// The second column of one heading is "Heading (2)".
std::string distinct_heading(std::span<const std::string> headings, std::size_t column) {
  const auto earlier = std::ranges::count(headings.first(column), headings[column]);
  return earlier == 0 ? headings[column] : fmt::format("{} ({})", headings[column], earlier + 1);
}

}  // namespace

bool heads_resource_units(std::string_view heading) {
  return is_any_of(heading, {"RU", "Resource Units", "ResourceUnits"});
}

void ExtrasByLine::add_cells(int line, const RowCutter& row, const Layout* layout,
                             std::span<const std::string> headings) {
  comments_above_a_world_ = comments_.size();
  const Words texts = row.texts();
  std::vector<const char*> headed;
  const std::size_t columns =
      layout == nullptr ? 0 : std::min(headings.size(), layout->fields.size());
  for (std::size_t column = 0; column < columns; ++column) {
    if (is_known(layout->fields[column]) || headings[column].empty()) continue;
    const std::string heading = distinct_heading(headings, column);
    add_heading(heading);
    if (column >= texts.size() || texts[column].empty()) continue;
    headed.push_back(texts[column].data());
    if (!heads_resource_units(heading) || is_empty_code(row.cells()[Field::economy]))
      add_cell(line, heading, texts[column]);
  }
  for (const auto& [field, text] : row.unread()) {
    if (std::ranges::count(headed, text.data()) > 0 || is_empty_code(text)) continue;
    add_heading(heading_of_loose_text);
    add_cell(line, heading_of_loose_text, text);
  }
}

void ExtrasByLine::add_heading(const std::string& heading) {
  if (std::ranges::find(headings_, heading) == headings_.end()) headings_.push_back(heading);
}

void ExtrasByLine::add_cell(int line, const std::string& heading, std::string_view text) {
  std::string& cell = cells_[line][heading];
  (cell += cell.empty() ? "" : " ") += text::tidy_words(text);
}

ListExtras ExtrasByLine::by_hex(std::span<const World> worlds, std::span<const int> lines) && {
  ListExtras extras{.headings = std::move(headings_)};
  const int first_line = lines.empty() ? 0 : std::ranges::min(lines);
  std::map<int, LocalHex> hexes;
  // Most lists have only opening comments.
  if (!cells_.empty() || (!comments_.empty() && comments_.back().first > first_line)) {
    for (std::size_t i = 0; i < worlds.size(); ++i) hexes[lines[i]] = local_hex(worlds[i].hex);
  }
  for (auto& [line, cells] : cells_) {
    if (hexes.contains(line)) extras.rows[hexes.at(line)].cells = std::move(cells);
  }
  for (std::size_t i = 0; i < comments_.size(); ++i) {
    auto& [line, comment] = comments_[i];
    // The world below it may have been replaced by a later line.
    const auto below = hexes.lower_bound(line);
    if (lines.empty() || (i < comments_above_a_world_ && line <= first_line)) {
      extras.opening_comments.push_back(std::move(comment));
    } else if (i < comments_above_a_world_ && below != hexes.end()) {
      extras.rows[below->second].comments.push_back(std::move(comment));
    } else {
      extras.closing_comments.push_back(std::move(comment));
    }
  }
  return extras;
}

}  // namespace starlane::formats

#include "formats/worlds/layout_warning.hpp"

#include <fmt/core.h>

#include <string_view>
#include <utility>

#include "formats/worlds/codes.hpp"
#include "galaxy/remarks.hpp"

namespace starlane::formats {
namespace {

std::string_view codes_cell(const Cells& cells) {
  return cells[Field::trade_codes].empty() ? cells[Field::remarks] : cells[Field::trade_codes];
}

/// The text of the latest row that could be a zone and is not read as one; empty if there is none.
std::string_view lost_zone_in(const Table& table, const World& world) {
  const bool lacks_zones = !table.layout().has(Field::zone);
  if (table.source() == LayoutSource::setting) return {};
  for (const auto& [field, text] : table.cut().unread()) {
    if ((lacks_zones || field == Field::unnamed) && could_be_zone(text)) return text;
  }
  if (!lacks_zones) return {};
  const Cells& cells = table.cut().cells();
  if (cells[Field::base_flags].ends_with('R')) return cells[Field::base_flags];
  // A lone R has a warning of its own.
  const bool in_remarks =
      !has_code(world, "R") && !has_code(world, "Rs") && could_be_zone(world.remarks);
  return in_remarks ? codes_cell(cells) : "";
}

/// Whether the row's last code is a letter that was read as a trade code, but is where a zone may
/// be.
bool may_initial_be_zone(const Table& table, const World& world) {
  const Layout& layout = table.layout();
  const std::string_view codes = codes_cell(table.cut().cells());
  const std::string_view last = codes.substr(codes.rfind(' ') + 1);
  if ((last != "A" && last != "R") || has_code(world, last) || contains(codes, ',')) return false;
  if (!layout.has(Field::zone)) return layout.habits.initials_seen < 2;
  return !layout.lines_up() || layout.column_of(Field::zone) == layout.fields.size() ||
         (layout.has(Field::remarks) && layout.column_of(Field::remarks) == layout.fields.size());
}

}  // namespace

void LayoutWarning::add(int line, const std::string& guess) {
  if (warning_) {
    warning_->message += fmt::format("; in line {}, {}", line, guess);
  } else {
    warning_ = {Severity::warning, line, guess};
  }
}

void LayoutWarning::review(const Table& table, const World& world, int line) {
  const Cells& cells = table.cut().cells();
  if (const auto& ambiguity = table.ambiguity();
      ambiguity && !std::exchange(told_ambiguity_, true)) {
    add(ambiguity->line,
        fmt::format("{} is read as {} but could be {}", excerpt(ambiguity->cell),
                    field_name(ambiguity->taken_for), field_name(ambiguity->other)));
  }
  const bool under_header = table.source() == LayoutSource::header;
  const std::string_view stray = cells[Field::unnamed];
  // Rows are often numbered in a column without a heading.
  if (!is_placeholder(stray) && !is_footnote_sign(stray) && !(under_header && is_number(stray)) &&
      !std::exchange(told_stray_, true)) {
    add(line, fmt::format("{} {} and is not read", excerpt(stray),
                          under_header ? "has no heading" : "fits no field"));
  }
  if (world.zone == 'G' && is_placeholder(cells[Field::zone])) review_zone(table, world, line);
}

void LayoutWarning::review_zone(const Table& table, const World& world, int line) {
  if (const std::string_view text = lost_zone_in(table, world);
      !text.empty() && lost_zones_++ == 0) {
    lost_zone_ = {line, std::string(text)};
  }
  if (!told_initial_ && may_initial_be_zone(table, world)) {
    told_initial_ = true;
    add(line, fmt::format("the last letter of {} is read as a trade code but could be a zone",
                          excerpt(codes_cell(table.cut().cells()))));
  }
}

std::optional<LineDiagnostic> LayoutWarning::finish() && {
  if (lost_zones_ > 0) {
    add(lost_zone_.line,
        fmt::format("{} could be a zone, and such text is dropped for {} {}",
                    excerpt(lost_zone_.text), lost_zones_, lost_zones_ == 1 ? "world" : "worlds"));
  }
  if (warning_) warning_->message += "; name the columns in a header row or in input.columns";
  return std::move(warning_);
}

}  // namespace starlane::formats

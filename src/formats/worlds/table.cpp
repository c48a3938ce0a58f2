#include "formats/worlds/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "formats/limits.hpp"
#include "formats/line_diagnostic.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/comments.hpp"
#include "formats/worlds/make_world.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

/// Other programs' routes, subsector titles and comments.
bool is_directive(std::string_view row) {
  return row.starts_with('$') || row.starts_with('@') || row.starts_with("//");
}

bool has_uwp_in_any_spelling(std::string_view row) {
  return find_uwp(in_ascii(row)) != std::string_view::npos;
}

/// The worlds from where `lines` is, up to the next header.
std::vector<WorldLine> worlds_ahead(Lines lines, std::size_t most) {
  std::vector<WorldLine> worlds;
  const int first = lines.number();
  do {
    const std::string_view row = lines.text();
    if (row.size() > max_line_bytes || is_directive(row) || is_comment(row)) continue;
    if (has_uwp_in_any_spelling(row)) {
      worlds.push_back({lines.number(), std::string(row)});
    } else if (const auto header = lines.number() > first ? read_header(lines) : std::nullopt) {
      if (header->layout.is_complete()) break;
    }
  } while (worlds.size() < most && lines.next());
  return worlds;
}

bool has_extensions(const Layout& layout) {
  return layout.has(Field::importance) || layout.has(Field::economy) || layout.has(Field::culture);
}

bool holds_only_a_hex(const Cells& cells) {
  const auto is_empty = [&](Field field) { return is_empty_code(cells[field]); };
  return parse_hex(cells[Field::hex]) &&
         std::ranges::all_of(std::array{Field::name, Field::uwp, Field::remarks, Field::trade_codes,
                                        Field::bases, Field::pbg, Field::stars},
                             is_empty);
}

bool is_total(std::string_view cell) { return is_any_of(cell, {"total", "totals", "sum"}); }

/// Whether `word` may be a PBG that was mistyped.
bool resembles_pbg(std::string_view word) {
  return word.size() >= 2 && word.size() <= 4 && is_digit(word.front());
}

/// A name that fills its column runs into the hex.
bool ends_in_hex(std::string_view word) {
  const auto hex = word.size() < 4 ? std::nullopt : parse_hex_number(word.substr(word.size() - 4));
  return hex && lies_in_sector(*hex);
}

}  // namespace

Table::Table(const std::optional<Header>& header, const Lines& lines, const Layout& named) {
  if (header) order_ = header->layout.fields;
  if (!named.fields.empty()) {
    follow_setting(named, header, lines);
  } else if (!header || !header->layout.is_complete() || !follow_header(*header, lines)) {
    // Headings that were typed above a list seldom line up with it, but they tell its order.
    source_ = LayoutSource::values;
    infer(worlds_ahead(lines, sector_hexes));
  }
  if (has_extensions(layout_)) {
    letters_ = BaseLetters::second_survey;
  } else if (is_certain_ || layout_.has(Field::nobility) || layout_.has(Field::world_count)) {
    letters_ = BaseLetters::either;
  }
}

void Table::follow_setting(const Layout& named, const std::optional<Header>& header,
                           const Lines& lines) {
  source_ = LayoutSource::setting;
  layout_ = named;
  order_ = named.fields;
  weight_ = Guidance::Weight::binding;
  const auto worlds = worlds_ahead(lines, sector_hexes);
  if (named.starts.empty() && header && header->ruled &&
      header->layout.fields.size() == named.fields.size()) {
    layout_.starts = header->layout.starts;
  }
  for (const char separator : separators) {
    const auto is_separated = [&](const WorldLine& world) {
      return contains(world.text, separator) &&
             std::ranges::any_of(split_row(world.text, separator), is_uwp_word);
    };
    if (!layout_.lines_up() && std::ranges::any_of(worlds, is_separated))
      layout_.separator = separator;
  }
  is_certain_ = layout_.lines_up();
  if (!is_certain_ && !worlds.empty()) infer(worlds);
}

bool Table::follow_header(const Header& header, const Lines& lines) {
  layout_ = header.layout;
  source_ = LayoutSource::header;
  weight_ = Guidance::Weight::header;
  if (layout_.separator != 0) {
    // It may be a sentence that lists the fields of a legacy file.
    const auto is_separated = [&](const WorldLine& world) {
      return contains(world.text, layout_.separator);
    };
    const auto worlds = worlds_ahead(lines, 3);
    return is_certain_ = worlds.empty() || std::ranges::any_of(worlds, is_separated);
  }
  if (header.ruled) return is_certain_ = true;
  const auto worlds = worlds_ahead(lines, sector_hexes);
  const auto regular = std::ranges::count_if(
      worlds, [&](const WorldLine& world) { return read_regular(world.text); });
  return 10 * regular >= 9 * std::ssize(worlds);
}

void Table::infer(std::span<const WorldLine> worlds) {
  Inference inference = infer_layout(worlds, {order_, weight_});
  layout_ = std::move(inference.layout);
  ambiguity_ = std::move(inference.ambiguity);
  if (weight_ == Guidance::Weight::hint) order_ = layout_.fields;
  // In a legacy list, one letter stands for all of a world's bases.
  const auto has_several_bases = [&](const WorldLine& world) {
    return cutter_.cut(world.text, layout_)[Field::bases].size() > 1 && read_regular(world.text);
  };
  if (layout_.has(Field::bases) && std::ranges::any_of(worlds, has_several_bases))
    letters_ = BaseLetters::either;
}

bool Table::read_regular(std::string_view row) {
  if (!layout_.lines_up() || is_directive(row)) return false;
  if (layout_.separator != 0) {
    const Cells& cells = cutter_.cut(row, layout_);
    return cutter_.texts().size() <= layout_.fields.size() && parse_uwp(cells[Field::uwp]) &&
           parse_hex(cells[Field::hex]) && parse_zone(cells[Field::zone]) &&
           parse_bases(cells[Field::bases]) && parse_pbg(cells[Field::pbg]);
  }
  row = with_spaces_only(row);
  if (fits(row, 0)) return true;
  // A name that is too long, or was measured in bytes, moves all that follows it as one.
  const std::size_t column = layout_.column_of(Field::uwp);
  const std::size_t start = find_uwp(in_ascii(row));
  return layout_.column_of(Field::name) < column && start != std::string_view::npos &&
         fits(row, static_cast<std::ptrdiff_t>(start - layout_.starts[column]));
}

/// The cuts may all miss the words by chance, and yet the words be in the wrong columns.
bool Table::fits(std::string_view row, std::ptrdiff_t shift) {
  const Cells& cells = cutter_.cut(row, layout_, shift);
  const std::string_view uwp = cells[Field::uwp];
  if (cutter_.split_a_word() || !parse_hex(cells[Field::hex])) return false;
  // Stray words such as "NaHu G3 IV" can pass for a UWP that was typed with spaces.
  if (!is_uwp_word(uwp) && (!parse_uwp(uwp) || (!holds_uwp(uwp) && holds_uwp(row)))) return false;
  if (cells[Field::pbg].empty() && layout_.has(Field::pbg) &&
      std::ranges::any_of(split_words(row.substr(uwp.data() + uwp.size() - row.data())),
                          is_certain_ ? is_pbg_word : resembles_pbg)) {
    return false;
  }
  if (is_certain_) return shift == 0 || parse_pbg(cells[Field::pbg]);
  return std::ranges::all_of(layout_.fields, [&](Field field) {
    // Under a heading that lines up, only what has strayed into the remarks is suspect.
    if (field == Field::hex || field == Field::subsector ||
        (source_ == LayoutSource::header && field != Field::remarks))
      return true;
    return is_placeholder(cells[field]) || points_for(field, in_ascii(cells[field]), {}) > misfit;
  });
}

RowKind Table::read_irregular(std::string_view row, int line) {
  if (std::ranges::none_of(row, is_alphanumeric) && !holds_uwp(row)) return RowKind::nothing;
  if (row.starts_with("```")) return RowKind::nothing;
  if (is_directive(row)) return holds_uwp(row) ? RowKind::stray : RowKind::nothing;
  const bool separated = layout_.separator != 0 && contains(row, layout_.separator);
  return separated ? read_cells(row, line) : read_words(with_spaces_only(row), line);
}

RowKind Table::read_cells(std::string_view row, int line) {
  // Someone who types a table presses Tab until the columns line up.
  const bool extra_cells = cutter_.texts().size() > layout_.fields.size();
  if (layout_.separator == '\t' && holds_uwp(row) && (extra_cells || layout_.has(Field::unnamed))) {
    cut_alone(with_spaces_only(row), line);
    const Cells& cells = cutter_.cells();
    if (parse_hex(cells[Field::hex]) && is_placeholder(cells[Field::unnamed]))
      return RowKind::misaligned;
  }
  const Cells& cells = cutter_.cut(row, layout_);
  if (!holds_uwp(row)) {
    if (holds_only_a_hex(cells)) return RowKind::empty_hex;
    const bool meant_for_world = parse_hex(cells[Field::hex]) || resembles_uwp(cells[Field::uwp]) ||
                                 is_formula_error(cells[Field::hex]);
    if (!meant_for_world || std::ranges::any_of(cutter_.texts(), is_total)) return RowKind::stray;
  }
  if (extra_cells) {
    throw BadLine(
        fmt::format("the row has {} cells but the table has {} columns; put quotes round a "
                    "cell that holds a separator",
                    cutter_.texts().size(), layout_.fields.size()));
  }
  return RowKind::world;
}

RowKind Table::read_words(std::string_view row, int line) {
  const auto words = split_words(row);
  const bool among_prose = source_ != LayoutSource::header;
  if (words.size() == 1 && parse_hex_number(words[0]) && !among_prose) return RowKind::empty_hex;
  if (!has_uwp_in_any_spelling(row)) {
    refuse_if_meant_for_world(row);
    return among_prose ? RowKind::nothing : RowKind::stray;
  }
  const Cells in_place = layout_.starts.empty() ? Cells() : cutter_.cut(row, layout_);
  cut_alone(row, line);
  const Cells& cells = cutter_.cells();
  const bool lacks_pbg = layout_.has(Field::pbg) && cells[Field::pbg].empty();
  const bool lacks_hex = cells[Field::hex].empty();
  if (among_prose && cells[Field::pbg].empty() && (lacks_pbg || lacks_hex) &&
      reads_as_sentence(words)) {
    return RowKind::stray;
  }
  const std::string_view left_over = cells[Field::unnamed];
  if (lacks_hex) reject_cell(Field::hex, layout_.starts.empty() ? left_over : in_place[Field::hex]);
  if (cells[Field::uwp].empty()) reject_cell(Field::uwp, in_place[Field::uwp]);
  for (const std::string_view text : {left_over, cells[Field::remarks]}) {
    for (const std::string_view word : split_words(lacks_pbg ? text : "")) {
      if (resembles_pbg(word)) reject_cell(Field::pbg, word);
    }
  }
  return is_certain_ ? RowKind::misaligned : RowKind::world;
}

/// `row` has no UWP. It is meant for a world if it has enough else of one.
void Table::refuse_if_meant_for_world(std::string_view row) {
  std::string spaced(row);
  std::ranges::replace_if(spaced, [](char c) { return contains(separators, c); }, ' ');
  const auto words = split_words(spaced);
  const Cells in_place = layout_.starts.empty() ? Cells() : cutter_.cut(row, layout_);
  const auto hex = std::ranges::find_if(words, ends_in_hex);
  const auto uwp = std::ranges::find_if(words, resembles_uwp);
  const auto pbg = std::find_if(hex, words.end(), is_pbg_word);
  const bool in_column = source_ == LayoutSource::header
                             ? parse_hex(in_place[Field::hex]).has_value()
                             : ends_in_hex(in_place[Field::hex]) && words.size() > 1;
  if (uwp != words.end() && (hex != words.end() || source_ == LayoutSource::header))
    reject_cell(Field::uwp, *uwp);
  if ((in_column || (words.end() - pbg > 1 && pbg - hex > 1)) && !reads_as_sentence(words)) {
    reject_cell(Field::uwp, in_place[Field::uwp]);
  }
}

void Table::cut_alone(std::string_view row, int line) {
  Inference inference = infer_alone({line, std::string(row)}, {order_, weight_});
  if (!ambiguity_) ambiguity_ = std::move(inference.ambiguity);
  cutter_.cut(row, inference.layout);
}

std::string_view Table::with_spaces_only(std::string_view row) {
  row = without_empty_cells(row);
  if (!contains(row, '\t')) return row;
  expanded_ = expand_tabs(row);
  return expanded_;
}

}  // namespace starlane::formats

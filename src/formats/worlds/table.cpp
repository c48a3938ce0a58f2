#include "formats/worlds/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "formats/limits.hpp"
#include "formats/line_diagnostic.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/comments.hpp"
#include "formats/worlds/make_world.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/survey.hpp"

namespace starlane::formats {
namespace {

/// Other programs' routes, subsector titles and comments.
bool is_directive(std::string_view row) {
  return row.starts_with('$') || row.starts_with('@') || row.starts_with("//");
}

bool has_uwp_in_any_spelling(std::string_view row) {
  return find_uwp(in_ascii(row)) != std::string_view::npos;
}

/// The worlds from where `lines` is, up to the next header. Where a UWP has a column for each
/// digit, any row with a few digits is one.
std::vector<WorldLine> worlds_ahead(Lines lines, std::size_t most, bool in_digits = false) {
  std::vector<WorldLine> worlds;
  const int first = lines.number();
  do {
    const std::string_view row = lines.text();
    if (row.size() > max_line_bytes || is_directive(row) || is_comment(row)) continue;
    if (has_uwp_in_any_spelling(row) ||
        (in_digits && lines.number() > first && std::ranges::count_if(row, is_digit) >= 6)) {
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

/// Such a header is a program's, and leaves the values nothing to tell.
bool is_second_survey(const Header& header) {
  const Layout& layout = header.layout;
  return has_extensions(layout) && layout.has(Field::zone) && layout.has(Field::pbg) &&
         !layout.has(Field::unnamed) && !header.vague_remarks;
}

/// Whether `separator` parts the cells that the user has named. Extra tabs only line up words.
bool are_cells_as_named(std::span<const WorldLine> worlds, const Layout& named, char separator) {
  bool some_have_cells = false;
  for (const WorldLine& world : worlds) {
    if (!contains(world.text, separator)) continue;
    const auto cells = split_row(world.text, separator);
    const std::size_t uwp = std::ranges::find_if(cells, is_uwp_word) - cells.begin();
    some_have_cells |=
        uwp < cells.size() || (named.has(Field::starport) && cells.size() > uwp_digits.size());
    const bool moved = uwp < cells.size() && uwp != named.column_of(Field::uwp);
    if (separator == '\t' && contains(world.text, "\t\t") &&
        (moved || cells.size() > named.fields.size()))
      return false;
  }
  return some_have_cells && (separator == '\t' || !are_cells_ragged(worlds, separator));
}

/// Whether many rows overflow their header, as where commas between trade codes were not quoted.
bool has_cell_for_each_code(const Layout& headed, std::span<const WorldLine> worlds) {
  if (headed.separator == 0 || headed.separator == '\t') return false;
  const auto overflowing = std::ranges::count_if(worlds, [&](const WorldLine& world) {
    return split_row(world.text, headed.separator).size() > headed.fields.size();
  });
  return overflowing > 2 && are_cells_ragged(worlds, headed.separator);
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
  if (header) order_ = header->layout.order();
  if (!named.fields.empty()) {
    follow_setting(named, header, lines);
  } else if (!header || !header->layout.is_complete() || !follow_header(*header, lines)) {
    // Headings that were typed above a list seldom line up with it, but they tell its order.
    source_ = LayoutSource::values;
    is_certain_ = false;
    prose_column_.reset();
    infer(sample(lines));
    drop_prose(sample(lines), Field::unnamed);
    layout_.drops_sentences = layout_.lines_up() && do_remarks_end_in_prose(layout_, sample(lines));
  } else {
    order_ = layout_.order();
  }
  if (has_extensions(layout_)) {
    letters_ = BaseLetters::second_survey;
  } else if (layout_.lines_up() && are_g_and_p_pirates(layout_, sample(lines))) {
    letters_ = BaseLetters::cepheus;
  } else if (is_certain_ || layout_.has(Field::nobility) || layout_.has(Field::world_count)) {
    letters_ = BaseLetters::either;
  }
  sample_.reset();
}

std::span<const WorldLine> Table::sample(const Lines& lines) {
  if (!sample_) {
    sample_ = worlds_ahead(lines, sector_hexes, layout_.has(Field::starport));
    layout_.habits = find_habits(*sample_);
  }
  return *sample_;
}

void Table::follow_setting(const Layout& named, const std::optional<Header>& header,
                           const Lines& lines) {
  source_ = LayoutSource::setting;
  layout_ = named;
  layout_.run_together = true;
  order_ = named.order();
  weight_ = Guidance::Weight::binding;
  const auto worlds = sample(lines);
  if (named.starts.empty() && header && header->ruled &&
      header->layout.fields.size() == named.fields.size()) {
    layout_.starts = header->layout.starts;
  }
  for (const char separator : separators) {
    if (!layout_.lines_up() && are_cells_as_named(worlds, named, separator))
      layout_.separator = separator;
  }
  is_certain_ = layout_.lines_up();
  if (!is_certain_ && !worlds.empty()) infer(worlds);
  layout_.drops_sentences = named.drops_sentences;
  if (is_none_mark_a_tick(layout_, worlds)) layout_.habits.none_mark = 0;
}

bool Table::follow_header(const Header& header, const Lines& lines) {
  layout_ = header.layout;
  source_ = LayoutSource::header;
  weight_ = Guidance::Weight::header;
  is_certain_ = layout_.separator != 0 || header.ruled;
  if (layout_.separator != 0) {
    // It may be a sentence that lists the fields of a legacy file.
    const auto is_separated = [&](const WorldLine& world) {
      return contains(world.text, layout_.separator);
    };
    const auto worlds = worlds_ahead(lines, 3);
    if (!worlds.empty() && std::ranges::none_of(worlds, is_separated)) return false;
  }
  if (is_certain_ && is_second_survey(header)) return true;
  const auto worlds = sample(lines);
  if (has_cell_for_each_code(layout_, worlds)) return false;
  check_headings(header, worlds);
  const auto is_regular = [&](const WorldLine& world) { return read_regular(world.text); };
  if (layout_.separator == '\t' && layout_.has(Field::unnamed)) {
    // Someone who types a table presses Tab until the columns line up.
    return std::ranges::all_of(worlds, [&](const WorldLine& world) {
      return !contains(world.text, "\t\t") ||
             (is_regular(world) && !could_be_zone(cutter_.cells()[Field::unnamed]));
    });
  }
  return is_certain_ || 10 * std::ranges::count_if(worlds, is_regular) >= 9 * std::ssize(worlds);
}

void Table::check_headings(const Header& header, std::span<const WorldLine> worlds) {
  if (is_none_mark_a_tick(layout_, worlds)) layout_.habits.none_mark = 0;
  if (header.vague_remarks) drop_prose(worlds, Field::unknown);
  join_and_split_columns(layout_, worlds);
  layout_.drops_sentences = header.vague_remarks && do_remarks_end_in_prose(layout_, worlds);
}

void Table::drop_prose(std::span<const WorldLine> worlds, Field as) {
  const std::size_t column = layout_.column_of(Field::remarks);
  if (!layout_.lines_up() || column == layout_.fields.size() ||
      layout_.fields_sharing(column).size() > 1 || !are_remarks_prose(layout_, worlds)) {
    return;
  }
  prose_column_ = column;
  std::ranges::replace(layout_.fields, Field::remarks, as);
}

void Table::infer(std::span<const WorldLine> worlds) {
  Inference inference = infer_layout(worlds, guidance());
  layout_ = std::move(inference.layout);
  ambiguity_ = std::move(inference.ambiguity);
  if (weight_ == Guidance::Weight::hint) order_ = layout_.order();
  has_false_bases_ = inference.has_false_bases;
  if (has_false_bases_) std::ranges::replace(layout_.fields, Field::bases, Field::unnamed);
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
  return layout_.column_of(Field::name) < column && column < layout_.starts.size() &&
         start != std::string_view::npos &&
         fits(row, static_cast<std::ptrdiff_t>(start - layout_.starts[column]));
}

/// The cuts may all miss the words by chance, and yet the words be in the wrong columns.
bool Table::fits(std::string_view row, std::ptrdiff_t shift) {
  const Cells& cells = cutter_.cut(row, layout_, shift);
  const std::string_view uwp = cells[Field::uwp];
  if (cutter_.split_a_word() || !parse_hex(cells[Field::hex])) return false;
  // Stray words such as "NaHu G3 IV" can pass for a UWP that was typed with spaces.
  if (!is_uwp_word(uwp) && (!parse_uwp(uwp) || (!holds_uwp(uwp) && holds_uwp(row)))) return false;
  if (cells[Field::pbg].empty() && layout_.has(Field::pbg)) {
    const std::string plain = in_ascii(row);
    const std::string_view from_uwp =
        std::string_view(plain).substr(std::min(find_uwp(plain), plain.size()));
    if (std::ranges::any_of(split_words(from_uwp), is_certain_ ? is_pbg_word : resembles_pbg))
      return false;
  }
  if (is_certain_) return shift == 0 || parse_pbg(cells[Field::pbg]);
  // Prose that follows the stars starts where they end, and not in a column.
  if (const auto stray = split_words(cells[Field::unnamed]);
      layout_.has(Field::stars) && stray.size() > 2 &&
      (is_luminosity(stray[0]) || (is_spectral_class(stray[0]) && is_luminosity(stray[1])))) {
    return false;
  }
  const RowClues clues =
      layout_.habits.initials.empty() ? RowClues() : RowClues(in_ascii(row), false, layout_.habits);
  return std::ranges::all_of(layout_.fields, [&](Field field) {
    // Under a heading that lines up, only what has strayed into the remarks is suspect.
    if (field == Field::hex || field == Field::subsector ||
        (source_ == LayoutSource::header && field != Field::remarks))
      return true;
    return is_placeholder(cells[field]) ||
           points_for(field, in_ascii(cells[field]), clues) > misfit;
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
  RowCutter by_layout;
  const Cells in_place = layout_.starts.empty() ? Cells() : by_layout.cut(row, layout_);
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
  const std::string spaced = with_spaces_for(row, separators);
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
  Inference inference = infer_alone({line, std::string(row)}, guidance());
  if (!ambiguity_) ambiguity_ = std::move(inference.ambiguity);
  if (prose_column_ && !layout_.has(Field::trade_codes)) {
    std::ranges::replace(inference.layout.fields, Field::remarks, layout_.fields[*prose_column_]);
  }
  if (has_false_bases_) std::ranges::replace(inference.layout.fields, Field::bases, Field::unnamed);
  inference.layout.drops_sentences = layout_.drops_sentences;
  cutter_.cut(row, inference.layout);
}

std::string_view Table::with_spaces_only(std::string_view row) {
  row = without_empty_cells(row);
  if (!contains(row, '\t') && layout_.habits.spacer == 0) return row;
  expanded_ = as_words(row, layout_.habits.spacer);
  return expanded_;
}

}  // namespace starlane::formats

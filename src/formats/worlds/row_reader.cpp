#include "formats/worlds/row_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/faults.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/columns.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/word_match.hpp"

namespace starlane::formats {
namespace {

bool is_in_legacy_order(const Header& header) {
  constexpr std::size_t telling = 4;
  // In the first books, base and zone stand under "Remarks" too.
  if (header.fields == std::vector{Field::name, Field::hex, Field::uwp, Field::remarks})
    return true;
  std::vector<std::ptrdiff_t> places;
  for (const Field field : header.fields) {
    const auto place =
        std::ranges::find(legacy_order, field == Field::trade_codes ? Field::remarks : field);
    if (place != legacy_order.end()) places.push_back(place - legacy_order.begin());
  }
  return !header.is_second_survey() && header.fields.size() >= telling &&
         std::equal(legacy_order.begin(), legacy_order.begin() + telling, header.fields.begin()) &&
         std::ranges::is_sorted(places);
}

bool holds_only_a_hex(const Cells& cells) {
  const auto is_empty = [&](Field field) { return is_empty_code(cells[field]); };
  return parse_hex(cells[Field::hex]) &&
         std::ranges::all_of(std::array{Field::name, Field::uwp, Field::remarks, Field::trade_codes,
                                        Field::bases, Field::pbg, Field::stars},
                             is_empty);
}

bool is_total(std::string_view cell) { return is_any_of(cell, {"total", "totals", "sum"}); }

/// The cells of a row under fixed columns, cut with no regard for its words.
Cells cut_blindly(std::string_view row, const Header& header) {
  const auto texts = cut_at(row, header.starts);
  Cells cells;
  for (std::size_t i = 0; i < header.fields.size(); ++i) cells[header.fields[i]] = texts[i];
  return cells;
}

}  // namespace

void RowReader::set_header(Header header) {
  letters_ = header.is_second_survey() ? BaseLetters::second_survey : BaseLetters::either;
  // Headings typed above a legacy list seldom line up with it.
  if (header.separator == 0 && !header.ruled && is_in_legacy_order(header)) {
    header_.reset();
  } else {
    header_ = std::move(header);
  }
}

std::optional<Row> RowReader::read_regular(std::string_view row) {
  if (!header_) return std::nullopt;
  if (header_->separator == 0) {
    const auto cells = cut_columns(with_spaces_only(row), *header_);
    return cells ? std::optional(Row{Row::Kind::world, *cells, letters_}) : std::nullopt;
  }
  texts_ = split_row(row, header_->separator);
  const Cells cells = cells_under(header_->fields, texts_);
  const bool regular = texts_.size() <= header_->fields.size() && parse_uwp(cells[Field::uwp]) &&
                       parse_hex(cells[Field::hex]) && parse_zone(cells[Field::zone]) &&
                       parse_bases(cells[Field::bases]) && parse_pbg(cells[Field::pbg]);
  if (!regular) return std::nullopt;
  return Row{Row::Kind::world, cells, letters_};
}

Row RowReader::read_irregular(std::string_view row) {
  if (std::ranges::none_of(row, is_alphanumeric) && !holds_uwp(row)) return {};
  if (row.starts_with("```")) return {};
  // Other programs' routes, subsector titles and comments.
  if (row.starts_with('$') || row.starts_with('@') || row.starts_with("//")) {
    return {holds_uwp(row) ? Row::Kind::stray : Row::Kind::nothing};
  }
  if (!header_) return read_without_header(row);
  return header_->separator == 0 ? read_under_columns(with_spaces_only(row), *header_)
                                 : read_under_separators(row, *header_);
}

Row RowReader::read_under_separators(std::string_view row, const Header& header) {
  texts_ = split_row(row, header.separator);
  // The header may have been a sentence that lists the fields of a legacy file.
  if (texts_.size() == 1 && !contains(row, header.separator) && !is_number(texts_.front())) {
    const Row read = read_without_header(row);
    return read.kind == Row::Kind::nothing ? Row{Row::Kind::stray} : read;
  }
  // Someone who types a table presses Tab until the columns line up.
  if (header.separator == '\t') {
    std::vector<Field> fields = header.fields;
    if (header.unused.empty()) std::erase(fields, Field::unnamed);
    const bool extra_tabs = texts_.size() > fields.size() || fields != header.fields;
    const auto cells = extra_tabs ? match_words(split_words(row), fields) : std::nullopt;
    if (cells) return {Row::Kind::crooked, *cells, letters_};
  }
  const Cells cells = cells_under(header.fields, texts_);
  if (!holds_uwp(row)) {
    if (holds_only_a_hex(cells)) return {Row::Kind::empty_hex};
    const bool meant_for_world = parse_hex(cells[Field::hex]) || resembles_uwp(cells[Field::uwp]);
    if (!meant_for_world || std::ranges::any_of(texts_, is_total)) return {Row::Kind::stray};
  }
  if (texts_.size() > header.fields.size()) {
    throw BadLine(
        fmt::format("the row has {} cells but the header has {}; put quotes round a cell that "
                    "holds a separator",
                    texts_.size(), header.fields.size()));
  }
  return {Row::Kind::world, cells, letters_};
}

Row RowReader::read_under_columns(std::string_view row, const Header& header) {
  const auto words = split_words(row);
  if (const auto cells = match_words(words, header.fields)) {
    return {header.ruled ? Row::Kind::crooked : Row::Kind::world, *cells, letters_};
  }
  if (words.size() == 1 && parse_hex_number(words.front())) return {Row::Kind::empty_hex};
  const Cells cells = cut_blindly(row, header);
  const bool has_uwp = std::ranges::any_of(words, is_uwp_word);
  const bool has_hex = parse_hex(cells[Field::hex]).has_value();
  if (!has_uwp && !has_hex && std::ranges::none_of(words, resembles_uwp)) return {Row::Kind::stray};
  // Making a world of these cells fails, and names the one that is wrong.
  if (!has_uwp || (!has_hex && is_uwp_word(cells[Field::uwp]))) {
    return {Row::Kind::world, cells, letters_};
  }
  if (is_in_legacy_order(header)) return read_without_header(row);
  throw BadLine("the fields do not line up with the header; add or remove spaces until they do");
}

Row RowReader::read_without_header(std::string_view row) {
  if (const auto known = read_in_known_order(row)) return *known;
  if (!style_) style_ = find_legacy_style(file_text_);
  const LegacyLine line = read_legacy_line(with_spaces_only(row), *style_);
  if (line.kind == LegacyLine::Kind::world) return {Row::Kind::world, line.cells, line.letters};
  const bool odd = line.kind == LegacyLine::Kind::prose_with_uwp || holds_uwp(row);
  return {odd ? Row::Kind::stray : Row::Kind::nothing};
}

std::optional<Row> RowReader::read_in_known_order(std::string_view row) {
  for (const char separator : separators) {
    if (!contains(row, separator)) continue;
    texts_ = split_row(row, separator);
    const bool has_uwp = std::ranges::any_of(texts_, is_uwp_word);
    const auto read_as = [&](std::span<const Field> order, BaseLetters letters) {
      const Cells cells = cells_under(order, texts_);
      // A row whose UWP is damaged shows itself by its PBG, and is refused as a world.
      const bool anchored =
          has_uwp ? is_uwp_word(cells[Field::uwp]) : is_pbg_word(cells[Field::pbg]);
      const bool fits = anchored && parse_hex(cells[Field::hex]) && !cells[Field::pbg].empty() &&
                        parse_pbg(cells[Field::pbg]) && parse_zone(cells[Field::zone]) &&
                        parse_bases(cells[Field::bases]);
      return fits ? std::optional(Row{Row::Kind::world, cells, letters}) : std::nullopt;
    };
    if (auto read = read_as(t5_tab_order, BaseLetters::second_survey)) return read;
    if (auto read = read_as(t5_column_order, BaseLetters::second_survey)) return read;
    if (auto read = read_as(legacy_order, BaseLetters::legacy)) return read;
    // Bases among the remarks show that the two columns are the other way round.
    const auto from_hex = read_as(std::span(t5_tab_order).subspan(2), BaseLetters::either);
    if (from_hex && !is_bases_word(from_hex->cells[Field::remarks])) return from_hex;
    const auto is_hex = [](const std::string& text) { return parse_hex(text).has_value(); };
    if (has_uwp && separator != '\t' && std::ranges::any_of(texts_, is_hex)) {
      throw BadLine("no header row says what these cells are; add one that names Hex and UWP");
    }
  }
  return std::nullopt;
}

std::string_view RowReader::with_spaces_only(std::string_view row) {
  row = without_empty_cells(row);
  if (!contains(row, '\t')) return row;
  expanded_ = expand_tabs(row);
  return expanded_;
}

}  // namespace starlane::formats

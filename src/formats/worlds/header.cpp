#include "formats/worlds/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <utility>

#include "formats/limits.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/code_spellings.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/separated.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

/// A vague "Notes" beside "Trade Codes" is prose, in which "in" and "as" are not codes.
bool yields_to(Heading heading, Heading other) {
  if (heading.field == Field::remarks && other.field == Field::trade_codes)
    return heading.vagueness > 0;
  return heading.field == other.field && !other.numbered && heading.vagueness > other.vagueness;
}

/// No route depends on the fields from the importance on, so of two such columns either will do.
bool is_repeat(Field field, const Layout& layout) {
  return field < Field::importance && layout.has(field);
}

/// Whether the first headings are those of a UWP's digits in their order, however short.
bool head_uwp_digits(std::span<const Heading> headings, Words texts) {
  constexpr std::string_view initials = "SAHPGLT";  // Those after the starport's.
  if (headings.size() < uwp_digits.size() || texts[0].empty()) return false;
  const auto starts_with = [](std::string_view text, char initial) {
    return !text.empty() && to_upper(text[0]) == initial;
  };
  return (headings[0].field == Field::starport || starts_with(texts[0], 'S')) &&
         std::ranges::equal(texts.subspan(1, initials.size()), initials, starts_with);
}

/// The hex may be in two columns.
void read_column_and_row(std::span<Heading> headings, Words texts) {
  if (std::ranges::count(headings, Field::hex, &Heading::field) > 0) return;
  for (std::size_t i = 0; i + 1 < headings.size(); ++i) {
    if (is_any_of(texts[i], {"x", "col", "column", "hex x", "hex_x", "hexx"}) &&
        is_any_of(texts[i + 1], {"y", "row", "hex y", "hex_y", "hexy"})) {
      headings[i] = headings[i + 1] = {.field = Field::hex, .numbered = true};
      return;
    }
  }
}

/// The field and the value that a heading such as "Naval Base", "Amber" or "Ag" names.
std::pair<Field, std::string> value_named(std::string_view text) {
  if (names_bases(text)) return {Field::bases, parse_bases(text).value_or("")};
  if (text.size() > 2 && could_be_zone(text) && parse_zone(text))
    return {Field::zone, std::string(1, parse_zone(text).value_or('G'))};
  const std::string code = as_codes(text, "");
  return {is_trade_code(code) ? Field::trade_codes : Field::unknown, code};
}

/// Columns of ticks under the values of a field stand for it, if it has no column of its own.
void read_tick_headings(std::span<Heading> headings, Words texts, Layout& layout) {
  std::map<Field, std::map<std::size_t, std::string>> by_field;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    if (headings[i].field != Field::unknown) continue;
    auto [field, value] = value_named(texts[i]);
    if (is_known(field) && std::ranges::count(headings, field, &Heading::field) == 0)
      by_field[field][i] = std::move(value);
  }
  for (auto& [field, ticks] : by_field) {
    // One or two short headings are trade codes only by chance.
    if (field == Field::trade_codes && ticks.size() < 3) continue;
    for (const auto& tick : ticks) headings[tick.first] = {.field = field, .numbered = true};
    layout.ticks.merge(ticks);
  }
}

/// Some headings show what they mean only by their neighbours, as those of "P, B, G" do.
void read_neighbouring_headings(std::span<Heading> headings, Words texts) {
  for (std::size_t i = 0; i < headings.size(); ++i) {
    if (head_uwp_digits(headings.subspan(i), texts.subspan(i))) {
      std::ranges::transform(uwp_digits, &headings[i], [](Field digit) { return Heading{digit}; });
    }
    if (i + 2 < headings.size() && texts[i] == "P" && texts[i + 1] == "B" && texts[i + 2] == "G") {
      std::ranges::copy(
          std::array<Heading, 3>{{{Field::multiplier}, {Field::belts}, {Field::gas_giant}}},
          &headings[i]);
    }
  }
}

/// Whether `field` is a digit of a code that has a column of its own, or of only part of a UWP.
bool is_needless_digit(Field field, const Layout& all) {
  if (is_uwp_digit(field)) return all.has(Field::uwp) || !all.has_uwp();
  return (field == Field::multiplier || field == Field::belts) && all.has(Field::pbg);
}

/// "Code 1" and "Code 2" head pieces of one field, and so does "Code" twice.
bool is_piece(std::size_t column, std::span<const Heading> headings, Words texts) {
  const Field field = headings[column].field;
  return headings[column].numbered ||
         (column > 0 && texts[column] == texts[column - 1] &&
          (field == Field::trade_codes || field == Field::stars || field == Field::bases));
}

/// A heading that names several fields stands if no other names one of them.
Heading share_column(std::string_view text, Layout& all, Layout& layout) {
  const std::vector<Field> fields = read_shared_heading(text);
  if (fields.empty() || std::ranges::any_of(fields, [&](Field field) { return all.has(field); }))
    return {};
  all.shared.push_back(fields);
  layout.shared.push_back(fields);
  return {.field = fields.front(), .numbered = true};
}

Header header_of(Words texts) {
  std::vector<Heading> headings(std::min(texts.size(), max_columns));
  for (std::size_t i = 0; i < headings.size(); ++i) headings[i] = read_heading(texts[i]);
  read_neighbouring_headings(headings, texts);
  read_column_and_row(headings, texts);
  Header header;
  if (std::ranges::count(headings, Field::hex, &Heading::field) > 0)
    read_tick_headings(headings, texts, header.layout);
  Layout all{.fields = std::vector<Field>(headings.size())};
  std::ranges::transform(headings, all.fields.begin(), &Heading::field);
  for (std::size_t i = 0; i < headings.size(); ++i) {
    if (headings[i].field == Field::unknown)
      headings[i] = share_column(texts[i], all, header.layout);
    Heading heading = headings[i];
    const bool again = is_repeat(heading.field, header.layout) && !is_piece(i, headings, texts);
    // A second column of remarks is most likely prose.
    if (again && heading.vagueness == 0 && heading.field != Field::remarks)
      header.repeated = texts[i];
    const auto outranks = [&](Heading other) { return yields_to(heading, other); };
    if (again || std::ranges::any_of(headings, outranks)) heading = {};
    const bool needless = is_needless_digit(heading.field, all);
    if (needless || (heading.field == Field::unknown && texts[i] != header.repeated)) {
      header.unused.emplace_back(texts[i]);
    }
    header.vague_remarks |= heading.field == Field::remarks && heading.vagueness > 0;
    header.headings.emplace_back(texts[i]);
    header.layout.fields.push_back(needless ? Field::derived : heading.field);
  }
  return header;
}

std::ptrdiff_t known_fields(const Header& header) {
  return std::ranges::count_if(header.layout.fields, is_known);
}

/// The words of `row`, but those of a known heading such as "Trade Codes" together.
std::vector<std::string_view> split_headings(std::string_view row) {
  const auto all_words = split_words(row);
  std::vector<std::string_view> headings;
  for (Words words = all_words; !words.empty();) {
    std::size_t count = std::min<std::size_t>(words.size(), 3);
    for (; count > 1; --count) {
      const std::string_view heading = stretch_of(words.first(count));
      const bool whole = !contains(heading, "  ") && is_alphanumeric(heading.back());
      const bool is_one_base = count == 2 && names_bases(heading) && !names_bases(words[1]);
      if (whole && (is_one_base || read_heading(heading).field != Field::unknown)) break;
    }
    headings.push_back(stretch_of(words.first(count)));
    words = words.subspan(count);
  }
  return headings;
}

std::vector<std::size_t> starts_of(Words words, std::string_view row) {
  std::vector<std::size_t> starts;
  for (const std::string_view word : words.first(std::min(words.size(), max_columns))) {
    starts.push_back(std::count_if(row.begin(), word.begin(), starts_character));
  }
  return starts;
}

Header column_header(std::string_view row, std::string_view below) {
  const auto is_rule = [](char c) { return c == '-' || c == '=' || c == ' '; };
  const auto runs = split_words(std::ranges::all_of(below, is_rule) ? below : "");
  const bool ruled = runs.size() > 1;
  auto headings = split_headings(row);
  auto starts = ruled ? starts_of(runs, below) : starts_of(headings, row);
  if (headings.size() != starts.size()) {
    RowCutter cutter;
    cutter.cut(row, {.starts = starts});
    headings.assign(cutter.texts().begin(), cutter.texts().end());
  }
  Header header = header_of(headings);
  header.layout.starts = std::move(starts);
  header.ruled = ruled;
  return header;
}

/// A rule counts as far as it agrees with the headings. A signed mail puts "- " before it, and some
/// only underline the row.
Header best_column_header(std::string_view row, std::string_view below) {
  Header best = column_header(row, below);
  if (!best.ruled) return best;
  const bool stuffed =
      below.starts_with("- -") && split_headings(row).size() != best.headings.size();
  for (const std::string_view rule : {stuffed ? below.substr(2) : below, std::string_view()}) {
    if (best.unused.empty() && !stuffed) break;
    Header other = column_header(row, rule);
    const bool settles_tie = stuffed && !rule.empty() && !row.substr(1).starts_with(' ');
    if (known_fields(other) + (settles_tie ? 1 : 0) > known_fields(best)) best = std::move(other);
  }
  return best;
}

}  // namespace

std::optional<Header> read_header(const Lines& lines) {
  const std::string_view row = lines.text();
  if (is_digit(row.front()) || holds_uwp(row) || std::ranges::none_of(row, is_letter)) return {};
  Lines ahead = lines;
  const std::string_view below = ahead.next() ? ahead.text().substr(0, max_line_bytes) : "";
  const std::string spaced_row = expand_tabs(row);
  Header columns = best_column_header(spaced_row, expand_tabs(without_empty_cells(below)));
  if (columns.ruled && columns.layout.is_complete()) return columns;

  std::optional<Header> best;
  const auto consider = [&](Header header) {
    const bool plausible = header.layout.has(Field::hex) || header.layout.has_uwp();
    if (plausible && known_fields(header) > (best ? known_fields(*best) : 1)) {
      best = std::move(header);
    }
  };
  for (const char separator : separators) {
    if (!contains(row, separator)) continue;
    auto headings = split_row(row, separator);
    // A spreadsheet pads the header out to its widest row, which may end in a stray note.
    const std::string_view padding = row.substr(without_empty_cells(row).size());
    headings.resize(headings.size() + std::ranges::count(padding, separator));
    Header header = header_of(std::vector<std::string_view>(headings.begin(), headings.end()));
    header.layout.separator = separator;
    consider(std::move(header));
  }
  // With nothing but spaces between them, known words may well be prose.
  const bool mostly_known = known_fields(columns) > 2 * std::ssize(columns.unused);
  if (!(best && best->layout.is_complete()) &&
      (columns.ruled || (columns.layout.is_complete() && mostly_known))) {
    consider(columns);
  }
  return best;
}

Layout named_layout(const std::vector<std::string>& columns) {
  Layout layout;
  for (std::string_view column : columns) {
    std::string_view value = take_until(column, '@');
    const std::string_view name = trim(take_until(value, '='));
    std::vector<Field> sharing = read_shared_heading(name);
    const Field field = sharing.empty() ? read_heading(name).field : sharing.front();
    if (!is_known(field) && field != Field::derived && name != "skip") {
      throw Error(ErrorKind::bad_input, fmt::format("{} is no field; write one of {} or skip",
                                                    excerpt(name), fmt::join(field_names(), ", ")));
    }
    const bool continues = !layout.fields.empty() && layout.fields.back() == field &&
                           (field > Field::uwp || field == Field::hex);
    const auto is_taken = [&](Field each) { return is_repeat(each, layout); };
    if (!continues && value.empty() &&
        (is_taken(field) || std::ranges::any_of(sharing, is_taken))) {
      throw Error(ErrorKind::bad_input, fmt::format("two columns mean {}", excerpt(name)));
    }
    if (!continues && !sharing.empty()) layout.shared.push_back(std::move(sharing));
    if (!value.empty()) layout.ticks[layout.fields.size()] = trim(value);
    layout.drops_sentences |= contains(name, "notes");
    layout.fields.push_back(field);
    if (column.empty()) continue;
    const int start = parse_integer(trim(column)).value_or(0);
    if (start < 1 ||
        (!layout.starts.empty() && std::cmp_less_equal(start, layout.starts.back() + 1))) {
      throw Error(
          ErrorKind::bad_input,
          fmt::format("{} must start at a character, counted from 1, after the column before it",
                      excerpt(name)));
    }
    layout.starts.push_back(start - 1);
  }
  if (!layout.is_complete())
    throw Error(ErrorKind::bad_input, "hex and uwp must be among the columns");
  if (!layout.starts.empty() && layout.starts.size() != layout.fields.size()) {
    throw Error(ErrorKind::bad_input, "say where every column starts, or none");
  }
  return layout;
}

}  // namespace starlane::formats

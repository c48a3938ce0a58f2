#include "formats/worlds/header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "formats/limits.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/separated.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

/// A vague "Notes" beside "Trade Codes" is prose, in which "in" and "as" are not codes.
bool yields_to(Heading heading, Heading other) {
  if (heading.field == Field::remarks && other.field == Field::trade_codes)
    return heading.vagueness > 0;
  return heading.field == other.field && heading.vagueness > other.vagueness;
}

/// No route depends on the fields from the importance on, so of two such columns either will do.
bool is_repeat(Field field, const Layout& layout) {
  return field < Field::importance && layout.has(field);
}

Header header_of(const auto& texts) {
  std::vector<Heading> headings(std::min(texts.size(), max_columns));
  for (std::size_t i = 0; i < headings.size(); ++i) headings[i] = read_heading(texts[i]);
  Header header;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    Heading heading = headings[i];
    const bool again = is_repeat(heading.field, header.layout);
    // A second column of remarks is most likely prose.
    if (again && heading.vagueness == 0 && heading.field != Field::remarks)
      header.repeated = texts[i];
    if (again || std::ranges::any_of(headings, [&](Heading h) { return yields_to(heading, h); })) {
      heading = {};
    }
    if (heading.field == Field::unknown && texts[i] != header.repeated) {
      header.unused.emplace_back(texts[i]);
    }
    header.headings.emplace_back(texts[i]);
    header.layout.fields.push_back(heading.field);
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
      if (whole && read_heading(heading).field != Field::unknown) break;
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

}  // namespace

std::optional<Header> read_header(const Lines& lines) {
  const std::string_view row = lines.text();
  if (is_digit(row.front()) || holds_uwp(row) || std::ranges::none_of(row, is_letter)) return {};
  Lines ahead = lines;
  const std::string_view below = ahead.next() ? ahead.text().substr(0, max_line_bytes) : "";
  const std::string spaced_row = expand_tabs(row);
  Header columns = column_header(spaced_row, expand_tabs(without_empty_cells(below)));
  if (columns.ruled && columns.layout.is_complete()) return columns;

  std::optional<Header> best;
  const auto consider = [&](Header header) {
    const bool plausible = header.layout.has(Field::hex) || header.layout.has(Field::uwp);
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
    Header header = header_of(headings);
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
    const std::string_view name = trim(take_until(column, '@'));
    const Field field = read_heading(name).field;
    if (!is_known(field) && field != Field::derived && name != "skip") {
      throw Error(ErrorKind::bad_input, fmt::format("{} is no field; write one of {} or skip",
                                                    excerpt(name), field_names()));
    }
    if (is_repeat(field, layout)) {
      throw Error(ErrorKind::bad_input, fmt::format("two columns mean {}", excerpt(name)));
    }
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

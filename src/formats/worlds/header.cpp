#include "formats/worlds/header.hpp"

#include <algorithm>

#include "formats/scan.hpp"
#include "formats/worlds/columns.hpp"
#include "formats/worlds/separated.hpp"

namespace starlane::formats {
namespace {

constexpr std::size_t max_columns = 500;

/// A vague "Notes" beside "Trade Codes" is prose, in which "in" and "as" are not codes.
bool yields_to(Heading heading, Heading other) {
  if (heading.field == Field::remarks && other.field == Field::trade_codes)
    return heading.doubt > 0;
  return heading.field == other.field && heading.doubt > other.doubt;
}

Header header_of(const auto& texts) {
  std::vector<Heading> headings(std::min(texts.size(), max_columns));
  for (std::size_t i = 0; i < headings.size(); ++i) headings[i] = read_heading(texts[i]);
  Header header;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    Heading heading = headings[i];
    const bool again = heading.field < Field::importance && header.has(heading.field);
    // A second column of remarks is most likely prose.
    if (again && heading.doubt == 0 && heading.field != Field::remarks) header.repeated = texts[i];
    if (again || std::ranges::any_of(headings, [&](Heading h) { return yields_to(heading, h); })) {
      heading = {};
    }
    if (heading.field == Field::unknown && texts[i] != header.repeated) {
      header.unused.emplace_back(texts[i]);
    }
    header.fields.push_back(heading.field);
  }
  return header;
}

std::ptrdiff_t known_fields(const Header& header) {
  return std::ranges::count_if(header.fields, is_known);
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
      if (whole && is_known(read_heading(heading).field)) break;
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
  if (headings.size() != starts.size()) headings = cut_at(row, starts);
  Header header = header_of(headings);
  header.starts = std::move(starts);
  header.ruled = ruled;
  return header;
}

}  // namespace

bool Header::has(Field field) const { return std::ranges::find(fields, field) != fields.end(); }

bool Header::is_second_survey() const {
  return has(Field::importance) || has(Field::economy) || has(Field::culture);
}

std::optional<Header> read_header(std::string_view row, std::string_view below) {
  // MediaWiki writes "! Hex !! UWP" above "| 0101 || A867654-C".
  if (row.starts_with('!')) {
    std::string barred(row);
    std::ranges::replace(barred, '!', '|');
    return read_header(barred, below);
  }
  const std::string spaced_row = expand_tabs(row);
  Header columns = column_header(spaced_row, expand_tabs(without_empty_cells(below)));
  if (columns.ruled && columns.is_complete()) return columns;

  std::optional<Header> best;
  const auto consider = [&](Header header) {
    const bool plausible = header.has(Field::hex) || header.has(Field::uwp);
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
    header.separator = separator;
    consider(std::move(header));
  }
  // With nothing but spaces between them, known words may well be prose.
  const bool mostly_known = known_fields(columns) > 2 * std::ssize(columns.unused);
  if (!(best && best->is_complete()) &&
      (columns.ruled || (columns.is_complete() && mostly_known))) {
    consider(columns);
  }
  return best;
}

}  // namespace starlane::formats

#include "report/document/cell.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "report/document/markup.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::report {
namespace {

/// Spreadsheets run text that starts like a formula, unless an apostrophe comes first.
/// Dashes alone, as in the allegiance "--", are no formula.
bool looks_like_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of(' ');
  return first != std::string_view::npos &&
         std::string_view("=+-@").find(text[first]) != std::string_view::npos &&
         text.find_first_not_of('-') != std::string_view::npos;
}

void append_csv_text(std::string& out, std::string_view text) {
  const bool quoted = std::ranges::any_of(
      text, [](char byte) { return byte == ',' || byte == '"' || byte == ';'; });
  if (quoted) out += '"';
  if (looks_like_formula(text)) out += '\'';
  if (!quoted) {
    out += text;
    return;
  }
  for (const char letter : text) out.append(letter == '"' ? 2 : 1, letter);
  out += '"';
}

struct CellSpelling {
  std::string& out;
  Format format;
  Digits digits;

  bool exact() const { return !is_for_people(format); }

  void operator()(std::monostate /*nothing*/) const {
    if (format == Format::json) out += "null";
  }

  void operator()(bool flag) const {
    out += exact() ? (flag ? "true" : "false") : (flag ? "yes" : "no");
  }

  void operator()(std::int64_t number) const {
    if (exact() || digits == Digits::plain) {
      std::array<char, 20> buffer{};
      out.append(buffer.data(),
                 std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr);
      return;
    }
    if (digits == Digits::change && number > 0) out += '+';
    out += digits == Digits::grouped ? text::grouped(number)
                                     : text::rounded(static_cast<double>(number));
  }

  void operator()(Decimal number) const {
    if (!std::isfinite(number.value)) return (*this)(std::monostate{});
    if (!exact() && digits == Digits::change && number.value > 0) out += '+';
    const bool round = !exact() && digits == Digits::rounded && std::abs(number.value) >= 1000;
    out +=
        round ? text::rounded(number.value) : fmt::format("{:.{}f}", number.value, number.places);
  }

  void operator()(std::string_view string) const {
    switch (format) {
      case Format::table:
        return text::append_printable(out, string);
      case Format::json:
        return text::append_quoted(out, string);
      case Format::csv:
        return append_csv_text(out, text::printable(string));
      case Format::markdown:
        return append_markdown_text(out, text::printable(string));
      case Format::mediawiki:
        return append_mediawiki_text(out, text::printable(string));
    }
  }

  void operator()(const WorldName* world) const { (*this)(std::string_view(world->label)); }

  void operator()(Cell::List list) const {
    if (format == Format::json) {
      out += '[';
      for (const std::string& item : list) {
        if (&item != list.data()) out += ", ";
        text::append_quoted(out, item);
      }
      out += ']';
      return;
    }
    std::string joined;
    for (const std::string& item : list)
      joined.append(&item == list.data() ? "" : " > ").append(item);
    (*this)(std::string_view(joined));
  }
};

}  // namespace

void append_cell(std::string& out, const Cell& cell, Format format, Digits digits) {
  std::visit(CellSpelling{out, format, digits}, cell.value);
}

std::string wiki_title(const WorldName& world, std::string_view pattern) {
  const std::array<std::pair<std::string_view, std::string_view>, 3> fields{
      {{"{name}", world.name}, {"{sector}", world.sector}, {"{hex}", world.hex}}};
  std::string title;
  while (!pattern.empty()) {
    const auto field =
        std::ranges::find_if(fields, [&](auto& each) { return pattern.starts_with(each.first); });
    title += field == fields.end() ? pattern.substr(0, 1) : field->second;
    pattern.remove_prefix(field == fields.end() ? 1 : field->first.size());
  }
  return title;
}

void append_wiki_link(std::string& out, const WorldName& world, std::string_view pattern) {
  const std::string title = wiki_title(world, pattern);
  if (world.name.empty() || !is_wiki_title(title)) {
    return append_cell(out, world, Format::mediawiki);
  }
  // The colon keeps a name such as "Category:X" or "File:X" an ordinary link.
  out += title.find(':') != std::string::npos || title.starts_with('/') ? "[[:" : "[[";
  append_cell(out, title, Format::mediawiki);
  out += '|';
  append_cell(out, world, Format::mediawiki);
  out += "]]";
}

}  // namespace starlane::report

#include "wiki/pages/wikitext.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>

#include "report/document/markup.hpp"
#include "text/scan.hpp"

namespace starlane::wiki {
namespace {

bool is_control_byte(char letter) { return static_cast<unsigned char>(letter) < ' '; }

/// Only two together are markup, and one at either end might meet a template's.
bool is_lone_apostrophe(std::string_view words, std::size_t at) {
  return words[at] == '\'' && at > 0 && at + 1 < words.size() && words[at - 1] != '\'' &&
         words[at + 1] != '\'';
}

/// Brackets make a link only of an address, and no address starts with one letter and a colon.
bool is_harmless_code(std::string_view word) {
  const auto is_plain = [](char c) { return text::is_alphanumeric(c) || c == '-' || c == '?'; };
  if (word.size() > 2 && word[1] == ':' && text::is_letter(word[0]))
    return std::ranges::all_of(word.substr(2), is_plain);
  const std::size_t end = word.find(']');
  return word.starts_with('[') && end != std::string_view::npos &&
         std::ranges::all_of(word.substr(1, end - 1), is_plain) &&
         std::ranges::all_of(word.substr(end + 1), is_plain);
}

}  // namespace

std::string wiki_text(std::string_view text) {
  std::string spaced(text);
  std::ranges::replace_if(spaced, is_control_byte, ' ');
  const std::string_view words = spaced;
  std::string escaped;
  std::size_t start = 0;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (!is_lone_apostrophe(words, at)) continue;
    report::append_mediawiki_text(escaped, words.substr(start, at - start));
    escaped += '\'';
    start = at + 1;
  }
  report::append_mediawiki_text(escaped, words.substr(start));
  return escaped;
}

std::string wiki_name(std::string_view name) {
  return report::as_plain_line(wiki_text(name), report::Format::mediawiki);
}

std::string wiki_codes(std::string_view codes) {
  std::string escaped;
  std::size_t start = 0;  // Of what is not yet written. It stays whole, as "RFC 1" must.
  for (std::size_t at = 0; at < codes.size();) {
    const std::string_view word = codes.substr(at, codes.find(' ', at) - at);
    if (is_harmless_code(word)) {
      escaped += wiki_text(codes.substr(start, at - start));
      escaped += word;
      start = at + word.size();
    }
    at += word.size() + 1;
  }
  return escaped + wiki_text(codes.substr(start));
}

std::string wiki_link(std::string_view title, std::string_view label) {
  if (!report::is_wiki_title(title) || text::trim(title).empty()) return wiki_name(label);
  // The colon keeps a name such as "Category:X" or "File:X" an ordinary link.
  const std::string_view colon = text::contains(title, ':') || title.starts_with('/') ? ":" : "";
  if (title == label && colon.empty()) return fmt::format("[[{}]]", wiki_text(title));
  return fmt::format("[[{}{}|{}]]", colon, wiki_text(title), wiki_text(label));
}

std::string section_mark(std::string_view name) {
  std::string mark(name);
  std::erase_if(mark,
                [](char c) { return is_control_byte(c) || text::contains("\"<>|{}[]~=", c); });
  const auto are_quotes = [](char a, char b) { return a == '\'' && b == '\''; };
  mark.erase(std::ranges::unique(mark, are_quotes).begin(), mark.end());
  return std::string(text::trim(mark));
}

}  // namespace starlane::wiki

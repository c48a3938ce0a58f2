#include "report/document/markup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cstddef>

#include "galaxy/remarks.hpp"

namespace starlane::report {
namespace {

bool is_one_of(char letter, std::string_view letters) {
  return letters.find(letter) != std::string_view::npos;
}

std::string entity_for(char letter) { return fmt::format("&#{};", static_cast<int>(letter)); }

/// MediaWiki links these words if any kind of space and a number follow.
bool starts_with_magic_link(std::string_view text) {
  constexpr std::array<std::string_view, 3> words{"ISBN", "RFC", "PMID"};
  return std::ranges::any_of(words, [&](std::string_view word) {
    if (!text.starts_with(word) || text.size() == word.size()) return false;
    const auto next = static_cast<unsigned char>(text[word.size()]);
    return next == ' ' || next >= 0x80;
  });
}

/// GitHub's Markdown links "https://x" and "www.x" without any brackets.
bool makes_autolink(std::string_view text, std::size_t at) {
  return text.substr(at).starts_with("://") ||
         (text[at] == '.' && at >= 3 && same_code(text.substr(at - 3, 3), "www"));
}

}  // namespace

void append_markdown_text(std::string& out, std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    if (letter == '<') {
      out += "&lt;";
      continue;
    }
    if (is_one_of(letter, "\\`*_[]|~&$") || makes_autolink(text, at)) out += '\\';
    out += letter;
    // Mail addresses and mentions are found after escapes are undone, so only a comment parts them.
    if (letter == '@' && at + 1 < text.size() && text[at + 1] != ' ') out += "<!-- -->";
  }
}

void append_mediawiki_text(std::string& out, std::string_view text) {
  // Japanese wikis write __TOC__ and its kin with these.
  constexpr std::string_view wide_underscore = "\xEF\xBC\xBF";
  for (; !text.empty(); text.remove_prefix(1)) {
    if (text.starts_with(wide_underscore)) {
      out += "&#xFF3F;";
      text.remove_prefix(wide_underscore.size() - 1);
    } else if (is_one_of(text.front(), "&<>[]{}|!'~_=:") || starts_with_magic_link(text)) {
      out += entity_for(text.front());
    } else {
      out += text.front();
    }
  }
}

std::string as_plain_line(std::string escaped, Format format) {
  if (escaped.empty() || !is_markup(format)) return escaped;
  const bool wiki = format == Format::mediawiki;
  if (is_one_of(escaped.front(), wiki ? " *#;-" : " #>+-=")) {
    return entity_for(escaped.front()) + escaped.substr(1);
  }
  const std::size_t digits = escaped.find_first_not_of("0123456789");
  const bool numbered = digits > 0 && digits < escaped.size() && is_one_of(escaped[digits], ".)") &&
                        (digits + 1 == escaped.size() || escaped[digits + 1] == ' ');
  if (numbered && !wiki) escaped.insert(digits, 1, '\\');
  return escaped;
}

bool is_wiki_title(std::string_view title) {
  const auto holds = [](std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
  };
  for (std::size_t at = 0; at + 2 < title.size(); ++at) {
    const auto is_hex = [&](std::size_t place) {
      return std::isxdigit(static_cast<unsigned char>(title[place])) != 0;
    };
    if (title[at] == '%' && is_hex(at + 1) && is_hex(at + 2)) return false;
  }
  const std::string path = fmt::format("/{}/", title);
  return title.find_first_of("#<>[]{}|") == std::string_view::npos && !holds(title, "~~~") &&
         !holds(path, "/./") && !holds(path, "/../");
}

}  // namespace starlane::report

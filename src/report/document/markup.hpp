#pragma once

#include <string>
#include <string_view>

#include "report/document/format.hpp"

/// Keeps users' text from being read as Markdown or as MediaWiki's markup.
namespace starlane::report {

/// These two are for text within a line.
void append_markdown_text(std::string& out, std::string_view text);
void append_mediawiki_text(std::string& out, std::string_view text);

/// `escaped` as a line of its own, where more characters have a meaning: it begins no list,
/// heading, quotation, rule or block of code.
std::string as_plain_line(std::string escaped, Format format);

/// Whether a link to `title` leads to the wiki page of just that name.
bool is_wiki_title(std::string_view title);

}  // namespace starlane::report

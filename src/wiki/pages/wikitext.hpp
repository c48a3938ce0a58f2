#pragma once

#include <string>
#include <string_view>

/// Users' words as wikitext that reads as just those words. It escapes less than a report does
/// where that is safe, since programs and other pages find things on these pages by their spelling.
namespace starlane::wiki {

/// For any place in a line but its start.
std::string wiki_text(std::string_view text);

/// For any place.
std::string wiki_name(std::string_view name);

/// Remarks and the like, in which "O:1910" and "[9C6D]" may stand as they are.
std::string wiki_codes(std::string_view codes);

/// A link to the page `title`, or only `label` if no page can have that title.
std::string wiki_link(std::string_view title, std::string_view label);

/// `name` as the name of a section, which a wiki matches letter for letter, so that it cannot be
/// escaped. What would end the tag, or could not be passed to `#lst`, is left out.
std::string section_mark(std::string_view name);

}  // namespace starlane::wiki

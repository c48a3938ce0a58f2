#pragma once

#include <string>
#include <string_view>

namespace starlane::text {

/// Whether every byte is a visible ASCII character or a space.
bool is_printable_ascii(std::string_view text);

/// UTF-8 `text` as it would have been typed, whatever it was copied from. Accents are composed,
/// full-width letters and a table's lines are plain, and colour codes are gone. Every other blank
/// or control character but the tab becomes one space, so columns stay in line.
std::string tidy(std::string_view text);

/// `tidy`, with one space between words and none around them.
std::string tidy_words(std::string_view text);

}  // namespace starlane::text

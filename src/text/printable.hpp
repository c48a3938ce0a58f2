#pragma once

#include <string>
#include <string_view>

namespace starlane::text {

/// Removes the first character from UTF-8 `text`, which is not empty. A bad byte gives U+FFFD.
char32_t take_character(std::string_view& text);

/// Whether a terminal would obey the character rather than show it.
bool is_control(char32_t character);

/// `text` as one line that a terminal only shows: line breaks and tabs become spaces, and other
/// control characters and bad bytes become U+FFFD.
std::string printable(std::string_view text);
void append_printable(std::string& out, std::string_view text);

/// The terminal columns that printable `text` takes.
std::size_t display_width(std::string_view text);

/// `text` in double quotes, with the escapes that JSON and TOML share.
void append_quoted(std::string& out, std::string_view text);

}  // namespace starlane::text

#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/hex/hex.hpp"
#include "text/scan.hpp"

/// The small steps that the readers share. None depends on the locale.
namespace starlane::formats {

using text::contains, text::excerpt, text::is_alphanumeric, text::is_blank, text::is_digit,
    text::is_in_mixed_case, text::is_letter, text::is_lower, text::is_number, text::is_upper,
    text::starts_character, text::take_until, text::to_lower, text::to_upper, text::trim;

std::string to_upper(std::string_view text);

/// `text` with a space for each of `signs`, which are no letters or digits.
std::string with_spaces_for(std::string_view text, std::string_view signs);

/// Whether `word` is one of `words`, in any letter case.
bool is_any_of(std::string_view word, std::initializer_list<std::string_view> words);

/// A name reduced to its letters and digits, without case or accents.
std::string letters_of(std::string_view name);

using Words = std::span<const std::string_view>;

/// Splits at blanks, but keeps a short group such as "{ -1 }" in one piece.
std::vector<std::string_view> split_words(std::string_view line);

/// The stretch of their line that `words` cover.
std::string_view stretch_of(Words words);

/// The bytes between two words of one line.
inline std::ptrdiff_t gap_between(std::string_view left, std::string_view right) {
  return right.data() - (left.data() + left.size());
}

std::optional<int> parse_integer(std::string_view text);

/// Four digits, or three where a spreadsheet dropped the zero. It may lie outside the sector.
std::optional<LocalHex> parse_hex_number(std::string_view text);

}  // namespace starlane::formats

#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "starlane/hex/hex.hpp"

/// The coded fields of a world. Each `parse_` takes a trimmed cell as a person or a spreadsheet
/// wrote it, and gives the standard form, or nothing if it is no such code.
namespace starlane::formats {

inline constexpr std::size_t uwp_length = 9;
inline constexpr std::size_t sector_hexes = std::size_t{sector_columns} * sector_rows;

/// Whether a cell says "nothing": a lone dash, or a spreadsheet's word for it.
bool is_empty_code(std::string_view cell);

/// The same, or "no", "false" or 0.
bool says_no(std::string_view cell);

/// Whether `cell` is only a sign such as "*" or "†".
bool is_footnote_sign(std::string_view cell);

constexpr bool lies_in_sector(LocalHex hex) {
  return hex.column >= 1 && hex.column <= sector_columns && hex.row >= 1 && hex.row <= sector_rows;
}

/// A number that a spreadsheet saved as '0101, ="0101", 101, 101.0 or 1.01E+02.
std::optional<int> spreadsheet_integer(std::string_view cell);

/// Whether `cell` is four digits with a sign or two beside them, as a footnote's "0102*" is.
bool is_marked_hex(std::string_view cell);
bool is_marked_uwp(std::string_view cell);

/// `cell` as one digit if it is a number such as 12 or 8.0; otherwise as it is.
std::string as_ehex_digit(std::string_view cell);

std::optional<LocalHex> parse_hex(std::string_view cell);
std::optional<std::string> parse_uwp(std::string_view cell);
std::optional<std::string> parse_pbg(std::string_view cell);
std::optional<std::string> parse_bases(std::string_view cell);

bool names_bases(std::string_view text);      ///< Such as "Naval Base" or "Naval, Scout".
bool names_gas_giant(std::string_view text);  ///< Such as "G" or "Gas Giant".

/// Any letter, or the name of a zone.
std::optional<char> parse_zone(std::string_view cell);
bool is_known_zone(char zone);

/// Whether `text` has a lone A or R among a few words, or speaks of an amber or a red zone.
bool could_be_zone(std::string_view text);

/// The bases for which one legacy letter stands; nothing if it stands for itself.
std::optional<std::string_view> expand_base_letter(char letter, bool solomani);

/// The tests for a word in running text are stricter than those for a cell.
bool is_uwp_word(std::string_view word);
bool is_pbg_word(std::string_view word);
bool is_spaced_pbg(std::string_view text);  ///< Such as "7 0 3".
bool is_bases_word(std::string_view word);

/// Whether `word` is near enough to a UWP to be a mistyped one.
bool resembles_uwp(std::string_view word);

/// Where the first UWP of `line` starts, however it is delimited; `npos` if there is none.
std::size_t find_uwp(std::string_view line);
inline bool holds_uwp(std::string_view line) { return find_uwp(line) != std::string_view::npos; }

/// Whether `cell` is what a spreadsheet shows for a broken formula, such as "#REF!".
bool is_formula_error(std::string_view cell);

bool is_spectral_class(std::string_view word);  ///< Such as "G2".
bool is_luminosity(std::string_view word);      ///< Such as "V".

}  // namespace starlane::formats

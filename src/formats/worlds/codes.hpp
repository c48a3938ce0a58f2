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

constexpr bool lies_in_sector(LocalHex hex) {
  return hex.column >= 1 && hex.column <= sector_columns && hex.row >= 1 && hex.row <= sector_rows;
}

/// A number that a spreadsheet saved as '0101, ="0101", 101, 101.0 or 1.01E+02.
std::optional<int> spreadsheet_integer(std::string_view cell);

std::optional<LocalHex> parse_hex(std::string_view cell);
std::optional<std::string> parse_uwp(std::string_view cell);
std::optional<std::string> parse_pbg(std::string_view cell);
std::optional<std::string> parse_bases(std::string_view cell);

/// Any letter, or the name of a zone.
std::optional<char> parse_zone(std::string_view cell);
bool is_known_zone(char zone);

/// The bases for which one legacy letter stands; nothing if it stands for itself.
std::optional<std::string_view> expand_base_letter(char letter, bool solomani);

/// The tests for a word in running text are stricter than those for a cell.
bool is_uwp_word(std::string_view word);
bool is_pbg_word(std::string_view word);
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

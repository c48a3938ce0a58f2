#pragma once

#include <string>
#include <string_view>

#include "formats/worlds/fields.hpp"

/// How strongly the text of a cell speaks for a field. Points are roughly log odds against stray
/// text, so those of a column add up: 6 is a usual value, 4 a rare one, and 0 says nothing.
namespace starlane::formats {

/// The points of a cell that cannot be the field at all.
inline constexpr int misfit = -12;

/// What the rest of a row says of its cells.
struct RowClues {
  /// Enough to tell a misfit in fixed columns.
  RowClues() = default;
  /// `row` is in ASCII.
  RowClues(std::string_view row, bool has_separators);

  std::string uwp;            ///< As written; empty if there is none.
  std::string implied_codes;  ///< By the UWP.
  std::string hex;            ///< The first word that may be one.
  /// The main world, belts and gas giants, by the first word that may be a PBG.
  int least_worlds = 0;
  bool extended = false;          ///< It has Traveller 5's extensions.
  bool from_spreadsheet = false;  ///< Its numbers may have lost their zeros.
};

/// Whether `cell` only stands in for a value, and so fits any field.
bool is_placeholder(std::string_view cell);

/// `cell` is trimmed, in ASCII, and no placeholder.
int points_for(Field field, std::string_view cell, const RowClues& clues);

}  // namespace starlane::formats

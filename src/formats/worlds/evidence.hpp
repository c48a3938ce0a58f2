#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/fields.hpp"
#include "formats/worlds/habits.hpp"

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
  RowClues(std::string_view row, bool has_separators, const Habits& habits);

  bool lacks_pbg() const { return !uwp.empty() && least_worlds == 0; }

  std::string uwp;            ///< As written; empty if there is none.
  std::string implied_codes;  ///< By the UWP.
  std::string initials;       ///< The letters that the list uses for some of those codes.
  std::string sole_initials;  ///< Those that the row has just once, and so not as a zone too.
  char none_mark = 0;
  std::string hex;  ///< The first word that may be one.
  /// The main world, belts and gas giants, by the first word that may be a PBG.
  int least_worlds = 0;
  bool extended = false;          ///< It has Traveller 5's extensions.
  bool from_spreadsheet = false;  ///< Its numbers may have lost their zeros.
};

/// Whether `cell` only stands in for a value, and so fits any field.
bool is_placeholder(std::string_view cell);
bool is_placeholder(std::string_view cell, const RowClues& clues);

/// `cell` is trimmed, in ASCII, and no placeholder.
int points_for(Field field, std::string_view cell, const RowClues& clues);

/// Whether most values in a `column` of `rows` are each a piece of one of `fields`, such as one
/// trade code or one digit of a PBG, so that the column may be joined to its neighbour.
bool holds_pieces_of(std::span<const Field> fields, std::span<const std::vector<std::string>> rows,
                     std::size_t column, std::span<const RowClues> clues);

/// Counts the worlds of a list that have a letter where the bases would be.
class BaseTally {
 public:
  void add(std::string_view uwp, std::string_view letters);

  /// Nearly every world has one, even without a starport, or none is naval or scout: these letters
  /// are something else, such as temperatures.
  bool is_implausible() const;

 private:
  int worlds_ = 0, with_base_ = 0;
  int without_port_ = 0, with_base_without_port_ = 0;
  int with_temperature_ = 0;  ///< Temperate, cold, hot or frozen.
  bool has_usual_base_ = false;
};

}  // namespace starlane::formats

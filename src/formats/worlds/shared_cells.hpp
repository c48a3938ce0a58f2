#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "formats/worlds/evidence.hpp"

/// Cells that hold several fields, such as "Ag Ri R" or "ImG2 V".
namespace starlane::formats {

/// The fields that lists are known to put in one cell, each from left to right.
std::span<const std::vector<Field>> usual_sharings();

struct SplitCell {
  std::array<std::string_view, max_fields_in_cell> parts;  ///< By field. Any may be empty.
  int points = 0;
};

/// A column is shared only if some cell holds several values, and each field gets one in some row.
class SharingCheck {
 public:
  explicit SharingCheck(std::span<const Field> fields) : fields_(fields) {}
  void add(const SplitCell& split);
  /// `rows` counts those with an empty cell too.
  bool passed(std::size_t rows) const;

 private:
  std::span<const Field> fields_;
  std::array<std::size_t, max_fields_in_cell> uses_{};
  std::size_t rows_with_zone_or_giant_ = 0;  ///< But not both.
  int lead_of_prose_ = 0;                    ///< Over codes, among the remarks.
  bool has_several_ = false;
};

/// The best way to divide `cell` among `fields`. What fits no other is left to the first.
SplitCell split_cell(std::string_view cell, std::span<const Field> fields, const RowClues& clues);

}  // namespace starlane::formats

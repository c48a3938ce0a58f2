#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace starlane::formats {

/// What a column of a world list holds.
enum class Field {
  sector,
  hex,
  name,
  uwp,
  remarks,
  trade_codes,  ///< Read together with the remarks.
  bases,
  base_flags,  ///< A letter each for bases, other facilities and a gas giant, as in "CT N G".
  zone,
  pbg,
  gas_giant,
  allegiance,
  stars,
  importance,
  economy,
  culture,
  nobility,
  world_count,
  subsector,  ///< It places a hex that counts within its subsector.
  // The digits of the UWP, and the first two of the PBG, where each has a column.
  starport,
  size,
  atmosphere,
  hydrographics,
  population,
  government,
  law,
  tech_level,
  multiplier,
  belts,
  unnamed,  ///< It has no heading, or fits no field.
  derived,  ///< Such as the resource units, which follow from other columns and are not missed.
  unknown,  ///< It is not to be read.
};

inline constexpr std::size_t max_fields_in_cell = 4;

constexpr bool is_known(Field field) { return field < Field::unnamed; }

inline constexpr std::array uwp_digits = {
    Field::starport,   Field::size,       Field::atmosphere, Field::hydrographics,
    Field::population, Field::government, Field::law,        Field::tech_level};

constexpr bool is_uwp_digit(Field field) {
  return field >= uwp_digits.front() && field <= uwp_digits.back();
}

/// One world's text, by field. Cells are trimmed.
class Cells {
 public:
  std::string_view& operator[](Field field) { return cells_[static_cast<std::size_t>(field)]; }
  std::string_view operator[](Field field) const { return cells_[static_cast<std::size_t>(field)]; }

 private:
  std::array<std::string_view, static_cast<std::size_t>(Field::unknown) + 1> cells_;
};

struct Heading {
  Field field = Field::unknown;
  /// Above 0 if the word may mean something else, as "Notes" may. It yields to a surer heading.
  int vagueness = 0;
  bool numbered = false;  ///< As "Code 2" is, which heads a piece of its field.
};

/// What `text` stands for, whatever its case, its punctuation and any bracketed aside after it.
Heading read_heading(std::string_view text);

/// The fields of a heading such as "Zone/GG" or "remarks+zone"; none unless it names several.
std::vector<Field> read_shared_heading(std::string_view text);

/// What the settings and messages call `field`.
std::string_view field_name(Field field);
/// Those of all known fields.
std::vector<std::string> field_names();

}  // namespace starlane::formats

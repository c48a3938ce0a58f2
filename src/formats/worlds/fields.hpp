#pragma once

#include <array>
#include <cstddef>
#include <string_view>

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
  zone,
  pbg,
  gas_giant,
  allegiance,
  stars,
  // No rule reads the rest, but their shapes help to find the others in a crooked line.
  importance,
  economy,
  culture,
  nobility,
  world_count,
  derived,  ///< Such as the subsector, which follows from the hex.
  unnamed,  ///< It has no heading.
  unknown,
};

constexpr bool is_known(Field field) { return field < Field::unnamed; }

/// One world's text, by field. Cells are trimmed.
class Cells {
 public:
  std::string_view& operator[](Field field) { return cells_[static_cast<std::size_t>(field)]; }
  std::string_view operator[](Field field) const { return cells_[static_cast<std::size_t>(field)]; }

  /// Whether the two say the same in every field that is read.
  bool agrees_with(const Cells& other) const;

 private:
  std::array<std::string_view, static_cast<std::size_t>(Field::unknown) + 1> cells_;
};

struct Heading {
  Field field = Field::unknown;
  /// Above 0 if the word may mean something else, as "Notes" may. It yields to a surer heading.
  int doubt = 0;
};

/// What `text` stands for, whatever its case, its punctuation and any bracketed aside after it.
Heading read_heading(std::string_view text);

/// The orders in which Traveller Map writes the fields, for files that have no header row.
inline constexpr std::array legacy_order = {Field::name,  Field::hex,        Field::uwp,
                                            Field::bases, Field::remarks,    Field::zone,
                                            Field::pbg,   Field::allegiance, Field::stars};
inline constexpr std::array t5_column_order = {
    Field::hex,     Field::name,        Field::uwp,        Field::remarks, Field::importance,
    Field::economy, Field::culture,     Field::nobility,   Field::bases,   Field::zone,
    Field::pbg,     Field::world_count, Field::allegiance, Field::stars};
inline constexpr std::array t5_tab_order = {
    Field::sector,  Field::derived, Field::hex, Field::name,       Field::uwp,  Field::bases,
    Field::remarks, Field::zone,    Field::pbg, Field::allegiance, Field::stars};

}  // namespace starlane::formats

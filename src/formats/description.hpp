#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// A longer Sector cell is a name.
inline constexpr std::size_t abbreviation_size = 4;

/// How much of a file to read.
enum class Reading {
  names,  ///< Enough to find the same sectors with the same names, to choose among them.
  everything,
};

/// Which way Y points in a download's position comment. Traveller Map turned it round in 2020 or
/// early in 2021. Where the date does not tell, it is taken to point coreward, as it does today.
enum class YAxis { rimward, coreward, unknown, undated };

/// What one source says of a sector. Any of it may be missing.
struct Description {
  Sector sector;  ///< With its hexes as if it lay at 0,0, until it is `placed`.
  std::optional<SectorPosition> position;
  std::string data_file;
  std::string metadata_file;
  int line = 0;                   ///< Where the description starts in its file.
  YAxis y_axis = YAxis::rimward;  ///< As the source wrote it. `position` is always the usual way.

  /// The first name given is the sector's own.
  void add_name(std::string_view name);

  /// Ignores an `index` that is not a letter from A to P, and says so.
  bool name_subsector(std::string_view index, std::string_view name);

  /// Whether `place` is its position, or would be if its Y pointed the other way, as it may.
  bool may_lie_at(SectorPosition place) const;

  /// Takes in what a lesser source adds. Where both speak, this one stands.
  void absorb(const Description& lesser);
};

/// Gives a border that waits for a stock label the name of its allegiance, if there is one.
void label_by_allegiance(Border& border, const std::map<std::string, std::string>& allegiances);

/// `hex`, which is given as if its sector lay at 0,0, once the sector lies at `position`.
constexpr Hex placed(Hex hex, SectorPosition position) {
  return {hex.x + (position.x * sector_columns), hex.y + (position.y * sector_rows)};
}

Sector placed(Sector sector, SectorPosition position);

}  // namespace starlane::formats

#pragma once

#include <bitset>
#include <functional>
#include <string>
#include <string_view>

#include "starlane/galaxy/galaxy.hpp"

namespace starlane::formats {

enum class ListFormat {
  columns,  ///< Traveller Map's SecondSurvey.
  tabs,     ///< Its TabDelimited.
  csv,      ///< The same with commas, for spreadsheets.
};

/// ".sec", ".tab" or ".csv".
std::string_view extension_of(ListFormat format);

struct ListOptions {
  ListFormat format = ListFormat::columns;
  /// The comments that give the sector's names, position, subsectors and allegiances.
  bool with_description = true;
  bool with_header = true;
  /// The comments and columns of the sector's own list that Starlane does not use. They may hold
  /// anything, so they are not for players.
  bool with_extras = false;
  std::bitset<16> subsectors = 0xFFFF;    ///< Whose worlds are listed; A is bit 0.
  bool counts_within_subsectors = false;  ///< Hexes run from 0101 to 0810.
  /// The cell under "RU", which tabs and CSV have only if this is given.
  std::function<std::string(const World&)> resource_units{};
};

/// The worlds and anomalies of `galaxy` that lie in `sector`, by subsector and then by hex, as
/// UTF-8 text from which the reader gets the same worlds.
std::string world_list_text(const Galaxy& galaxy, const Sector& sector,
                            const ListOptions& options = {});

}  // namespace starlane::formats

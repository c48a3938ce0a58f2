#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "starlane/galaxy/sector.hpp"

namespace starlane::formats {

/// The subsector that a heading or a cell puts a world in.
struct StatedSubsector {
  std::optional<int> index;  ///< From 0 for A, if the list tells.
  std::string name;          ///< As written, if there is no index.
  /// The heading may be something else, such as the last line of a list of the subsectors' names.
  /// It counts only if worlds would otherwise share a hex.
  bool is_doubtful = false;
};

/// `cell` is a letter, a number from 1, or a name, which `sector` may know.
StatedSubsector read_subsector_cell(std::string_view cell, const Sector& sector);

/// For a line such as "Subsector B", "== Tarn subsector (B) ==" or "Subsector: Tarn".
std::optional<StatedSubsector> read_subsector_heading(std::string_view line, const Sector& sector);

/// For a line with only a letter and a name, such as "B. Tarn" or "Tarn (B)". It is doubtful.
std::optional<StatedSubsector> read_lettered_heading(std::string_view line);

}  // namespace starlane::formats

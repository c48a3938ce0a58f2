#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "formats/worlds/fields.hpp"
#include "formats/worlds/make_world.hpp"

/// World lines that have no header row to go by, among lines of prose.
namespace starlane::formats {

/// The habits of a whole file, which settle what one line leaves open.
struct LegacyStyle {
  bool hex_first = false;  ///< The hex comes before the name.
  bool name_last = false;  ///< No line has a name before its UWP.
  bool has_pbg = false;
  std::optional<std::size_t> hex_column;  ///< Where most lines have the hex.
};

LegacyStyle find_legacy_style(std::string_view text);

struct LegacyLine {
  enum class Kind { prose, prose_with_uwp, world };
  Kind kind = Kind::prose;
  Cells cells;
  BaseLetters letters = BaseLetters::legacy;
};

/// Reads a `line` that has no tabs. Throws `BadLine` if it looks like a world and cannot be read.
LegacyLine read_legacy_line(std::string_view line, const LegacyStyle& style);

}  // namespace starlane::formats

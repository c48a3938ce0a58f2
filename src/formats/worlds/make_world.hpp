#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/fields.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// Which editions' base letters a file may hold.
enum class BaseLetters {
  second_survey,  ///< A letter a base.
  legacy,         ///< One letter for all of a world's bases.
  either,         ///< A letter that the Second Survey lacks is a legacy one.
};

/// Sets one field of `world` from a Second Survey cell. Throws `BadLine`.
void read_cell(World& world, Field field, std::string_view cell);

/// The world that `cells` describe, as if its sector lay at 0,0. Throws `BadLine`.
World make_world(const Cells& cells, BaseLetters letters, std::vector<std::string>& warnings);

}  // namespace starlane::formats

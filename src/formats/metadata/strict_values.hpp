#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace starlane::formats {

/// A colour as Traveller Map spells it; none for none. Throws `BadLine`.
std::string strict_colour(std::string_view text);

/// Traveller Map refuses a whole file for one value that it cannot read, such as `Style="dashed"`.
/// This spells each typed value of a `<Sector>` as that site does. A value that has no such
/// spelling becomes a comment, and so does an item that cannot be placed.
void spell_values_strictly(pugi::xml_node sector);

}  // namespace starlane::formats

#pragma once

#include <pugixml.hpp>

namespace starlane::formats {

/// The schema demands a colour of every label. One that has none gets the colour that Traveller Map
/// would draw it in, and a note by which the reader knows that no author chose that.
inline constexpr const char* stock_label_colour = "#FFCC00";
inline constexpr const char* stock_colour_note = "default colour";

/// Makes a `<Sector>` whose values are spelt strictly valid against Traveller Map's schema. Items
/// move to their own lists, and what the schema has no place for becomes a comment.
void fit_to_schema(pugi::xml_node sector);

}  // namespace starlane::formats

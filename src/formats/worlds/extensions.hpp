#pragma once

#include <optional>
#include <string>
#include <string_view>

/// What Traveller 5 adds to a world's line. Each `parse_` takes a cell with or without its brackets
/// and gives the one standard spelling: empty if the cell is, and nothing if it is no such code.
namespace starlane::formats {

std::optional<std::string> parse_importance(std::string_view cell);  ///< "{ 4 }"
std::optional<std::string> parse_economy(std::string_view cell);     ///< "(D7E+5)"
std::optional<std::string> parse_culture(std::string_view cell);     ///< "[9C6D]"
std::optional<std::string> parse_nobility(std::string_view cell);    ///< "BcCeF"
std::optional<std::string> parse_world_count(std::string_view cell);

}  // namespace starlane::formats

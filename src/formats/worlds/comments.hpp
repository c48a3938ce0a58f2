#pragma once

#include <optional>
#include <string_view>

#include "formats/description.hpp"

/// The comments that start a Traveller Map download. Each is given without its "#".
namespace starlane::formats {

/// The position in a comment such as "-4,1". Its Y points coreward, and is turned round here.
std::optional<SectorPosition> position_in_comment(std::string_view comment);

/// The sector's name in the comment above the position; empty if that is some other comment.
std::string_view name_in_comment(std::string_view comment);

/// Takes in a comment such as "Subsector A: Cronor". Others are ignored.
void read_comment(std::string_view comment, Description& description);

}  // namespace starlane::formats

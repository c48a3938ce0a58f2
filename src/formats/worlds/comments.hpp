#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/description.hpp"

/// The comments that start a Traveller Map download, each given without its "#", and the like.
namespace starlane::formats {

/// Whether `line` starts with "#", and not with a cell such as "#REF!".
bool is_comment(std::string_view line);

/// The month of a comment such as "2018-03-04T10:00:00-08:00", as 201803.
std::optional<int> month_in_comment(std::string_view comment);

/// The position in a comment such as "-4,1", as it is written.
std::optional<SectorPosition> position_in_comment(std::string_view comment);

/// Which way Y points in the position comment of a download from that `month`.
YAxis y_axis_in(std::optional<int> month);

/// The sector's name in the comment above the position; empty if that is some other comment.
std::string_view name_in_comment(std::string_view comment);

/// Takes in a comment such as "Subsector A: Cronor". Others are ignored.
void read_comment(std::string_view comment, Description& description);

/// Takes in Galactic's "@SUB-SECTOR: Vesk SECTOR: Morrow", and gives the subsector's name.
std::optional<std::string> read_subsector_title(std::string_view line, Description& description);

}  // namespace starlane::formats

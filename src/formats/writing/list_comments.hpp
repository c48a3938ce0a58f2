#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/galaxy/sector.hpp"

/// The comments of a world list that is written, each without its "#". None tells the reader
/// anything that is untrue of the sector.
namespace starlane::formats {

/// What a Traveller Map download starts with, and the `opening` comments of the sector's own list
/// among it. An empty one stands for a blank line.
std::vector<std::string> describing_comments(const Sector& sector,
                                             std::span<const std::string> opening);

/// `comment`, marked as a note if the reader would otherwise take it for a fact that is not so.
std::string harmless_comment(const std::string& comment, const Sector& sector);

/// Whether the reader would move the worlds below `comment` to a subsector that it names. Above the
/// header, it does not.
bool heads_a_subsector(std::string_view comment, const Sector& sector);

}  // namespace starlane::formats

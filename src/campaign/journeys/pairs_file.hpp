#pragma once

#include <filesystem>
#include <vector>

#include "galaxy/world_names.hpp"
#include "starlane/journey/planner.hpp"

namespace starlane::campaign {

/// Reads a journey from each line: its worlds in order, between tabs, semicolons or commas. Below a
/// header row with the columns `from` and `to`, only those and any named `via` count.
/// Throws `Error` with file and line.
std::vector<journey::Waypoints> read_pairs(const std::filesystem::path& file,
                                           const WorldNames& names);

}  // namespace starlane::campaign

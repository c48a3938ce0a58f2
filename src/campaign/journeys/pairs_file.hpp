#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "campaign/journeys/navigator.hpp"
#include "galaxy/world_names.hpp"

namespace starlane::campaign {

struct PairsFile {
  std::vector<Calls> journeys;
  std::vector<std::string> faults;  ///< One for each row that is left out, with file and line.
};

/// Reads a journey from each line: its places in order, between tabs, semicolons or commas. Below a
/// header row with the columns `from` and `to`, only those and any named `via` count.
/// Throws `Error` if the file lists nothing at all.
PairsFile read_pairs(const std::filesystem::path& file, const WorldNames& names);

}  // namespace starlane::campaign

#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "campaign/observer.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::campaign {

/// The files that generated sectors, and those beside them, are written as.
struct SectorFiles {
  std::map<std::string, std::string> contents;        ///< By name.
  std::map<SectorPosition, std::string> world_lists;  ///< The names of those that list worlds.
};

SectorFiles files_of(const Galaxy& galaxy);

/// Why the files should not go into `folder`: one would replace a file that says something else, or
/// another file there has a sector in the same place. Empty if nothing is in the way.
std::string obstacle_in(const std::filesystem::path& folder, const SectorFiles& files);

/// It makes the folder if need be. Throws `Error`.
void write_sector_files(const std::filesystem::path& folder, const SectorFiles& files,
                        Observer& observer);

}  // namespace starlane::campaign

#pragma once

#include <string>
#include <vector>

#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// As `check`, from the files of a folder that exists only in memory. `unplaced` gets the names of
/// the sectors that want an entry in `options.positions`.
Loaded check_in_memory(const std::vector<MemoryFile>& files, const LoadOptions& options,
                       std::vector<std::string>& unplaced);

}  // namespace starlane::formats

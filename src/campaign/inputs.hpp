#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "formats/explain.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::campaign {

/// The galaxy in sector files, folders and milieu indexes, or the sample if there are no `paths`.
/// Throws `Error` with the first error in them.
formats::Loaded load_inputs(const std::vector<std::filesystem::path>& paths,
                            const formats::LoadOptions& options);

struct Findings {
  formats::Loaded loaded;  ///< As much of the galaxy as could be read.
  std::int64_t errors = 0;
  std::int64_t warnings = 0;
  std::optional<std::vector<formats::Explanation>> explanations;  ///< If they were asked for.
  std::vector<std::string> unplaced;  ///< Of files in memory: the sectors that want a position.
};

/// Reads on after errors, to list them all.
Findings check_inputs(const std::vector<std::filesystem::path>& paths,
                      const formats::LoadOptions& options, bool explain = false);

/// The same for the files of a folder that exists only in memory.
Findings check_files(const std::vector<formats::MemoryFile>& files,
                     const formats::LoadOptions& options);

}  // namespace starlane::campaign

#pragma once

#include <filesystem>
#include <vector>

#include "formats/worlds/explanation.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// As `check`, and tells how each table of the files that were loaded was understood.
Loaded check(const std::vector<std::filesystem::path>& inputs, const LoadOptions& options,
             std::vector<Explanation>& explanations);

}  // namespace starlane::formats

#pragma once

#include <optional>
#include <vector>

#include "formats/loader/source.hpp"

namespace starlane::formats {

/// The sector that each source makes, in its place; nothing where an error is reported instead.
std::vector<std::optional<Sector>> place_sectors(const std::vector<Source>& sources,
                                                 std::vector<Diagnostic>& diagnostics);

}  // namespace starlane::formats

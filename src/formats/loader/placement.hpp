#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/loader/source.hpp"

namespace starlane::formats {

/// The sector that each source makes, in its place; nothing where an error is reported instead.
/// Unless it is null, `unplaced` gets the names of those that want another position, or any.
std::vector<std::optional<Sector>> place_sectors(const std::vector<Source>& sources,
                                                 std::vector<Diagnostic>& diagnostics,
                                                 std::vector<std::string>* unplaced);

}  // namespace starlane::formats

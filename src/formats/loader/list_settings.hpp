#pragma once

#include <filesystem>
#include <vector>

#include "formats/worlds/world_list.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// The entry of `options.columns` that stands for `file`; null if none does.
const std::vector<std::string>* columns_for(const LoadOptions& options,
                                            const std::filesystem::path& file);

/// What `options` say of the world list in `file`. Throws `Error` if they name no possible columns.
ListSettings list_settings(const LoadOptions& options, const std::filesystem::path& file);

/// Warns of each of those settings that is for none of the `files`.
void warn_of_idle_settings(const LoadOptions& options,
                           const std::vector<std::filesystem::path>& files,
                           std::vector<Diagnostic>& diagnostics);

}  // namespace starlane::formats

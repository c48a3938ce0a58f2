#pragma once

#include <filesystem>
#include <string>

#include "starlane/galaxy/galaxy.hpp"

namespace starlane::render {

/// For each sector, the stem of its files: safe, distinct, and never that of the poster or book.
IdVector<SectorId, std::string> sector_file_names(const Galaxy& galaxy);

inline constexpr const char* poster_file_name = "poster";
inline constexpr const char* book_file_name = "book";

/// Makes the folder, and those above it, unless it exists. Throws `Error`.
void make_folder(const std::filesystem::path& folder);

}  // namespace starlane::render

#pragma once

#include <span>
#include <string>
#include <string_view>

#include "starlane/formats/load.hpp"

namespace starlane::api {

inline constexpr std::string_view zip_media_type = "application/zip";

/// A ZIP archive of `files`, whose names are UTF-8. It holds no time, so equal files give equal
/// bytes. Throws `Error` if they are too many or too large for the format.
std::string zipped(std::span<const formats::MemoryFile> files);

}  // namespace starlane::api

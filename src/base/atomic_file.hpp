#pragma once

#include <filesystem>
#include <string_view>

namespace starlane {

/// Writes `content` beside `path` and renames it into place, so that a failure leaves neither a
/// half-written file nor a damaged old one. Throws `Error`.
void write_file_atomically(const std::filesystem::path& path, std::string_view content);

}  // namespace starlane

#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace starlane::text {

/// No file beyond this size is read. The largest real sector takes some 150 kB.
inline constexpr std::size_t max_file_bytes = std::size_t{64} << 20;

/// A whole file or pipe. Throws `Error`.
std::string read_bytes(const std::filesystem::path& file);

struct Decoded {
  /// Valid UTF-8 with no byte-order mark. Every line break is "\n".
  std::string text;
  /// The first line with a byte that was taken for Windows-1252; 0 if none was.
  int guessed_line = 0;
};

/// Bytes as text, however they were saved: UTF-8, -16 or -32, with or without a byte-order mark.
/// Other bytes are in the encoding that they declare as XML, or else in `code_page`. Failing both,
/// the bytes that are not UTF-8 are taken for Windows-1252.
/// Gives nothing for bytes that are not text, such as a picture.
std::optional<Decoded> decode(std::string bytes, std::string_view code_page = {});

/// Whether the file's first bytes show that it is not text. It spares reading a large one.
bool starts_as_binary(const std::filesystem::path& file);

bool is_known_code_page(std::string_view name);

/// `decode` of `read_bytes`. Throws `Error`, also if the file is not text.
std::string read_text_file(const std::filesystem::path& file);

}  // namespace starlane::text

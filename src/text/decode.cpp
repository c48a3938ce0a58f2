#include "text/decode.hpp"

#include <fmt/core.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <memory>
#include <system_error>

#include "starlane/base/error.hpp"

namespace starlane::text {
namespace {

using namespace std::string_view_literals;

constexpr auto byte_order_mark = "\xEF\xBB\xBF"sv;

/// How much of a file's start is enough to tell its kind.
constexpr std::size_t sniffed_bytes = 2048;

std::string convert_to_utf8(std::string_view bytes, const char* encoding) {
  std::string text;
  icu::UnicodeString(bytes.data(), static_cast<std::int32_t>(bytes.size()), encoding)
      .toUTF8String(text);
  return text;
}

/// The name of the UTF-16 or UTF-32 form that `bytes` are in, or null.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";

  // With no mark, text that is mostly ASCII shows its form by where the zero bytes fall.
  const auto start = bytes.substr(0, sniffed_bytes);
  std::array<std::size_t, 4> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 4] += start[i] == '\0' ? 1 : 0;
  const auto mostly_zero = [&](std::size_t lane) { return zeros[lane] * 8 > start.size(); };
  if (mostly_zero(0) == mostly_zero(3)) return nullptr;
  if (mostly_zero(1) && mostly_zero(2)) return mostly_zero(3) ? "UTF-32LE" : "UTF-32BE";
  return mostly_zero(3) ? "UTF-16LE" : "UTF-16BE";
}

bool looks_binary(std::string_view bytes) {
  const auto start = bytes.substr(0, sniffed_bytes);
  const std::size_t controls = std::ranges::count_if(
      start, [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); });
  return controls > 2 + (start.size() / 32) || start.starts_with("%PDF-") ||
         start.starts_with("PK\3\4");
}

/// The length of the run of ASCII that `bytes` start with.
std::size_t ascii_prefix(std::string_view bytes) {
  std::size_t at = 0;
  for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
    std::memcpy(&word, bytes.data() + at, sizeof word);
    if ((word & 0x8080808080808080) != 0) break;
  }
  while (at < bytes.size() && U8_IS_SINGLE(bytes[at])) ++at;
  return at;
}

/// The length of the valid UTF-8 that `bytes` start with.
std::size_t utf8_prefix(std::string_view bytes) {
  const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
  std::size_t valid = ascii_prefix(bytes);
  while (valid < bytes.size()) {
    std::size_t next = valid;
    UChar32 character = 0;
    U8_NEXT(data, next, bytes.size(), character);  // NOLINT(bugprone-inc-dec-in-conditions)
    if (character < 0) break;
    valid = next + ascii_prefix(bytes.substr(next));
  }
  return valid;
}

/// Turns "\r\n" and a lone "\r" into "\n", as it does the "\r\r\n" of a file converted twice.
void unify_line_breaks(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t at = kept; at < text.size(); ++at) {
    const auto rest = std::string_view(text).substr(at);
    if (rest.starts_with("\r\n") || rest.starts_with("\r\r\n")) continue;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
}

/// Files that were joined keep their marks in the middle.
void erase_byte_order_marks(std::string& text) {
  std::size_t kept = text.find(byte_order_mark);
  if (kept == std::string::npos) return;
  for (std::size_t at = kept; at < text.size();) {
    if (std::string_view(text).substr(at).starts_with(byte_order_mark)) {
      at += byte_order_mark.size();
    } else {
      text[kept++] = text[at++];
    }
  }
  text.resize(kept);
}

/// The code page that an XML declaration names; empty if there is none.
std::string_view declared_code_page(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return {};
  std::string_view name = bytes.substr(0, bytes.find('>'));
  name.remove_prefix(std::min(name.find("encoding"), name.size()));
  name.remove_prefix(std::min(name.find_first_of("\"'"), name.size()));
  if (name.empty()) return {};
  name = name.substr(1, name.find(name.front(), 1) - 1);
  return is_known_code_page(name) ? name : std::string_view{};
}

/// Byte by byte, because a file that two editors have worked on may hold both encodings.
Decoded guess_windows_1252(std::string_view bytes) {
  const auto first_guess = bytes.begin() + utf8_prefix(bytes);
  Decoded decoded{.guessed_line =
                      1 + static_cast<int>(std::count(bytes.begin(), first_guess, '\n'))};
  std::array<std::string, 256> characters;
  while (true) {
    const std::size_t valid = utf8_prefix(bytes);
    decoded.text += bytes.substr(0, valid);
    if (valid == bytes.size()) return decoded;
    std::string& character = characters[static_cast<unsigned char>(bytes[valid])];
    if (character.empty()) character = convert_to_utf8(bytes.substr(valid, 1), "windows-1252");
    decoded.text += character;
    bytes.remove_prefix(valid + 1);
  }
}

using Stream = std::unique_ptr<std::FILE, decltype([](std::FILE* open) { std::fclose(open); })>;

[[noreturn]] void cannot_read(const std::filesystem::path& file, ErrorKind kind,
                              std::string_view why) {
  throw Error(kind, fmt::format("cannot read {}: {}", file.string(), why));
}

[[noreturn]] void cannot_read(const std::filesystem::path& file, int code) {
  cannot_read(file, code == ENOENT ? ErrorKind::not_found : ErrorKind::system,
              std::generic_category().message(code));
}

}  // namespace

std::string read_bytes(const std::filesystem::path& file) {
  const auto too_large = [&] {
    cannot_read(file, ErrorKind::limit,
                fmt::format("it is larger than the limit of {} MiB", max_file_bytes >> 20));
  };
  const Stream stream(std::fopen(file.c_str(), "rb"));
  if (!stream) cannot_read(file, errno);

  std::error_code no_size;  // A pipe has none.
  const auto size = std::filesystem::file_size(file, no_size);
  if (!no_size && size > max_file_bytes) too_large();

  // A byte more than the file holds, so that the first read already meets its end.
  std::string bytes(no_size ? BUFSIZ : size + 1, '\0');
  std::size_t filled = 0;
  while (true) {
    filled += std::fread(bytes.data() + filled, 1, bytes.size() - filled, stream.get());
    if (filled < bytes.size()) break;
    if (filled > max_file_bytes) too_large();
    bytes.resize(std::min(2 * filled, max_file_bytes + 1));
  }
  if (std::ferror(stream.get()) != 0) cannot_read(file, errno);
  bytes.resize(filled);
  return bytes;
}

std::optional<Decoded> decode(std::string bytes, std::string_view code_page) {
  if (const char* wide = wide_encoding(bytes)) bytes = convert_to_utf8(bytes, wide);
  // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
  bytes.erase(bytes.find_last_not_of("\x1A\0"sv) + 1);
  if (looks_binary(bytes)) return std::nullopt;
  unify_line_breaks(bytes);
  erase_byte_order_marks(bytes);
  if (utf8_prefix(bytes) == bytes.size()) return Decoded{.text = std::move(bytes)};
  if (const auto declared = declared_code_page(bytes); !declared.empty()) code_page = declared;
  if (code_page.empty()) return guess_windows_1252(bytes);
  return Decoded{.text = convert_to_utf8(bytes, std::string(code_page).c_str())};
}

bool starts_as_binary(const std::filesystem::path& file) {
  const Stream stream(std::fopen(file.c_str(), "rb"));
  if (!stream) return false;
  std::string start(sniffed_bytes, '\0');
  start.resize(std::fread(start.data(), 1, start.size(), stream.get()));
  return !decode(std::move(start));
}

bool is_known_code_page(std::string_view name) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(std::string(name).c_str(), &status));
  // Unicode is told by its bytes, so a claim to be in it says nothing.
  return !name.empty() && U_SUCCESS(status) != 0 &&
         ucnv_getMinCharSize(converter.getAlias()) == 1 &&
         ucnv_getType(converter.getAlias()) != UCNV_UTF8 &&
         ucnv_getType(converter.getAlias()) != UCNV_US_ASCII;
}

std::string read_text_file(const std::filesystem::path& file) {
  auto decoded = decode(read_bytes(file));
  if (!decoded) cannot_read(file, ErrorKind::bad_input, "it is not a text file");
  return std::move(decoded->text);
}

}  // namespace starlane::text

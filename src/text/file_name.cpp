#include "text/file_name.hpp"

#include <fmt/core.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>

namespace starlane::text {
namespace {

/// Leaves room for a number and an extension within the usual 255 bytes.
constexpr std::size_t max_stem_bytes = 120;

bool is_unsafe_in_file_name(UChar32 character) {
  constexpr std::u32string_view forbidden = U"/\\:*?\"<>|\uFFFD";
  return u_iscntrl(character) != 0 || forbidden.find(character) != std::u32string_view::npos;
}

/// Equal for names that some file system takes for one.
std::string file_system_key(std::string_view name) {
  UErrorCode status = U_ZERO_ERROR;
  const auto* folder = icu::Normalizer2::getNFKCCasefoldInstance(status);
  std::string key;
  return folder->normalize(icu::UnicodeString::fromUTF8(name), status).toUTF8String(key);
}

bool is_windows_device(std::string_view stem) {
  constexpr std::array devices = {"con", "prn", "aux", "nul"};
  const std::string key = file_system_key(stem.substr(0, stem.find('.')));
  const bool port = key.size() == 4 && (key.starts_with("com") || key.starts_with("lpt")) &&
                    key[3] >= '0' && key[3] <= '9';
  return port || std::ranges::find(devices, key) != devices.end();
}

}  // namespace

std::string safe_file_name(std::string_view name) {
  const auto characters = icu::UnicodeString::fromUTF8(name);
  std::string stem;
  for (int at = 0; at < characters.length() && stem.size() < max_stem_bytes;
       at = characters.moveIndex32(at, 1)) {
    const UChar32 character = characters.char32At(at);
    icu::UnicodeString(is_unsafe_in_file_name(character) ? '_' : character).toUTF8String(stem);
  }
  stem.erase(0, stem.find_first_not_of(" .-"));
  stem.erase(stem.find_last_not_of(" .") + 1);
  return stem.empty() || is_windows_device(stem) ? '_' + stem : stem;
}

std::string DistinctFileNames::claim(std::string_view name) {
  const std::string stem = safe_file_name(name);
  std::string candidate = stem;
  for (int number = 2; !taken_.insert(file_system_key(candidate)).second; ++number) {
    candidate = fmt::format("{} {}", stem, number);
  }
  return candidate;
}

}  // namespace starlane::text

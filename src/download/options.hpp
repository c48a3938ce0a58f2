#pragma once

#include <algorithm>
#include <chrono>
#include <string>
#include <string_view>

#include "formats/scan.hpp"

namespace starlane::download {

/// Letters and digits only, as it goes into URLs and a folder's name.
inline bool is_milieu_code(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, formats::is_alphanumeric);
}

/// Explained, with the defaults, in data/defaults/download.toml.
struct Options {
  std::string base_url;
  std::string milieu;  ///< It `is_milieu_code`.
  std::chrono::milliseconds pause{};
  std::chrono::milliseconds timeout{};
  int retries = 0;
  std::chrono::milliseconds backoff{};
};

}  // namespace starlane::download

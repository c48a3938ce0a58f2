#pragma once

#include <chrono>
#include <string>

namespace starlane::download {

/// Explained, with the defaults, in data/defaults/download.toml.
struct Options {
  std::string base_url;
  std::string milieu;  ///< Letters and digits only, as it goes into URLs and a folder's name.
  std::chrono::milliseconds pause{};
  std::chrono::milliseconds timeout{};
  int retries = 0;
  std::chrono::milliseconds backoff{};
};

}  // namespace starlane::download

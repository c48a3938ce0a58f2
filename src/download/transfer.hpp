#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/cancellation.hpp"

namespace starlane::download {

/// How one GET request went.
struct Transfer {
  enum class Mishap { none, timed_out, broken_off, too_large, other };

  Mishap mishap = Mishap::none;
  std::string why;  ///< Of a mishap that is `broken_off` or `other`.
  std::int64_t status = 0;
  std::int64_t retry_after_seconds = 0;
  std::string body;
};

/// Makes requests: natively with curl, and in WebAssembly through the host.
class Fetcher {
 public:
  virtual ~Fetcher() = default;

  /// It follows redirections, and takes no body beyond `text::max_file_bytes`.
  virtual Transfer get(const std::string& url, std::string_view accept) = 0;
};

/// How Starlane names itself.
const char* user_agent();

std::unique_ptr<Fetcher> make_fetcher(std::chrono::milliseconds timeout,
                                      const Cancellation& cancellation);

}  // namespace starlane::download

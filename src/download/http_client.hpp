#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "download/options.hpp"

namespace starlane::download {

/// Asks one server for one thing at a time, politely.
class HttpClient {
 public:
  /// `on_retry` is told in one line why the client is about to wait.
  HttpClient(Options options, std::function<void(std::string_view)> on_retry);

  /// The body at `target`, such as "/api/universe". Throws `Error` once no retry is left: `busy`
  /// if the server asks for a long wait, and `system` if it is out of reach or out of order.
  std::string get(std::string_view target, std::string_view accept);

 private:
  struct Reply;
  Reply request(const std::string& url, std::string_view accept);

  Options options_;
  std::function<void(std::string_view)> on_retry_;
  std::unique_ptr<void, void (*)(void*)> curl_;
  std::chrono::steady_clock::time_point quiet_until_;
};

}  // namespace starlane::download

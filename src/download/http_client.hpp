#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "download/options.hpp"
#include "download/transfer.hpp"

namespace starlane::download {

/// Asks one server for one thing at a time, politely.
class HttpClient {
 public:
  /// `on_retry` is told in one line why the client is about to wait.
  HttpClient(Options options, std::function<void(std::string_view)> on_retry,
             const Cancellation& cancellation = {});

  /// The body at `target`, such as "/api/universe". Throws `Error` once no retry is left: `busy`
  /// if the server asks for a long wait, and `system` if it is out of reach or out of order.
  std::string get(std::string_view target, std::string_view accept);

 private:
  Transfer request(const std::string& url, std::string_view accept);

  Options options_;
  std::function<void(std::string_view)> on_retry_;
  Cancellation cancellation_;
  std::unique_ptr<Fetcher> fetcher_;
  std::chrono::steady_clock::time_point quiet_until_;
};

}  // namespace starlane::download

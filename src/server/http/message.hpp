#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace starlane::server {

/// Names are in lower case in a request.
struct Headers : std::vector<std::pair<std::string, std::string>> {
  using vector::vector;

  /// Empty if there is none of that name.
  std::string_view get(std::string_view name) const {
    for (const auto& [key, value] : *this) {
      if (key == name) return value;
    }
    return {};
  }

  /// The items of a comma-separated header, from all its lines, trimmed. Quotes protect commas.
  std::vector<std::string_view> items(std::string_view name) const;
};

struct Request {
  std::string method;  ///< HEAD arrives as GET.
  std::string target;  ///< The path and the query, still encoded.
  Headers headers;
  std::string body;
  /// Whether the client has gone or the server is stopping, so that no one will read the reply.
  /// It is cheap, any thread may call it, and once true it stays so.
  std::function<bool()> is_abandoned = [] { return false; };
};

enum class HttpStatus {
  ok = 200,
  created = 201,
  accepted = 202,
  no_content = 204,
  not_modified = 304,
  bad_request = 400,
  forbidden = 403,
  not_found = 404,
  wrong_method = 405,
  conflict = 409,
  precondition_failed = 412,
  body_too_large = 413,
  address_too_long = 414,
  unsupported_coding = 415,
  expectation_failed = 417,
  past_limit = 422,
  too_many_requests = 429,
  headers_too_large = 431,
  failed = 500,
  not_implemented = 501,
  bad_gateway = 502,
  unsupported_version = 505,
};

struct Reply {
  HttpStatus status = HttpStatus::ok;
  Headers headers;
  std::shared_ptr<const std::string> body;  ///< A cache may share it. Null if there is none.
  /// For a long poll: the client would wait this long for a later answer to the same request.
  std::chrono::milliseconds hold{0};
};

inline constexpr std::string_view json_type = "application/json";
inline constexpr std::string_view text_type = "text/plain; charset=utf-8";

inline Reply reply_with(std::string_view type, std::string body,
                        HttpStatus status = HttpStatus::ok) {
  return {status,
          {{"Content-Type", std::string(type)}},
          std::make_shared<const std::string>(std::move(body))};
}

}  // namespace starlane::server

#pragma once

#include <fmt/core.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "api/question.hpp"
#include "server/http/message.hpp"

namespace starlane::server {

/// What is decided about a request before its body is read.
struct Admission {
  std::optional<Reply> refusal;
  api::Effort effort = api::Effort::quick;  ///< Each has threads of its own.
  bool changes_campaign = false;
  std::size_t most_body_bytes = 0;
  std::string_view body_limit;  ///< The setting behind that figure, if there is one.

  std::string why_too_large() const {
    if (body_limit.empty()) return "this request takes no body";
    return fmt::format("the body exceeds the {} bytes that {} allows", most_body_bytes, body_limit);
  }
};

/// What a listener hands its requests to. Any thread may call these, and none throws.
class Responder {
 public:
  virtual ~Responder() = default;

  /// It must be quick, as all connections wait for it.
  virtual Admission admit(const Request& head) = 0;
  virtual Reply respond(const Request& request) = 0;
  /// The reply to what is no request, or one that the caller will not pass on.
  virtual Reply refuse(HttpStatus status, std::string_view why) = 0;
};

}  // namespace starlane::server

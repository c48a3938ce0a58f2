#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "server/http/message.hpp"
#include "starlane/base/error.hpp"

namespace starlane::server {

/// An error that only HTTP has a word for.
class Refusal : public Error {
 public:
  Refusal(HttpStatus status, ErrorKind its_kind, const std::string& message)
      : Error(its_kind, message), status_(status) {}

  HttpStatus status() const { return status_; }

 private:
  HttpStatus status_;
};

/// Throws `Error` if there are more `things` than the setting `serve.key` allows.
inline void expect_at_most(std::int64_t count, std::int64_t most, std::string_view things,
                           std::string_view key) {
  if (count <= most) return;
  throw Error(ErrorKind::limit, fmt::format("{} {} are more than the {} that serve.{} allows",
                                            count, things, most, key));
}

}  // namespace starlane::server

#pragma once

#include <string>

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

}  // namespace starlane::server

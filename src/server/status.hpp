#pragma once

#include <exception>

#include "api/question.hpp"
#include "server/http/message.hpp"

namespace starlane::server {

/// That of a request that succeeds.
HttpStatus status_of(api::Content content);
/// That of one that fails.
HttpStatus status_of(const std::exception_ptr& thrown);

}  // namespace starlane::server

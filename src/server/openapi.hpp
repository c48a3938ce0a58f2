#pragma once

#include <span>
#include <string>

#include "server/endpoints.hpp"

namespace starlane::server {

/// Describes every endpoint in OpenAPI 3.1.
std::string openapi_json();

/// The one that serves that description.
std::span<const OwnQuestion> description_questions();

}  // namespace starlane::server

#pragma once

#include <span>

#include "server/endpoints.hpp"

namespace starlane::server {

/// The live atlas, with its script and style sheets.
std::span<const OwnQuestion> page_questions();

}  // namespace starlane::server

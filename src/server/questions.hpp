#pragma once

#include "server/exchange.hpp"

namespace starlane::server {

/// Puts a request to the table of questions, and its answer into a reply. Throws `Error`.
Reply answer(Exchange& exchange);

}  // namespace starlane::server

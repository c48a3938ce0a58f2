#pragma once

#include <functional>

#include "cli/shell.hpp"
#include "server/service.hpp"

namespace starlane::cli {

/// Takes the port, calls `announce`, and serves until Ctrl-C. In WebAssembly it returns at once,
/// and Node serves on. Throws `Error` if it cannot begin.
void serve(const Shell& shell, const std::function<void(server::Service&)>& announce);

}  // namespace starlane::cli

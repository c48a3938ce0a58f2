#pragma once

#include <span>

#include "cli/context.hpp"

namespace starlane::cli {

/// Runs the command that `words` ask for. Throws `Error`.
Exit run_program(std::span<char* const> words);

}  // namespace starlane::cli

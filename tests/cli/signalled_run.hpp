#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/process.hpp"

namespace starlane::testing {

/// Runs the program, which commits each batch of routes and gets `signal` right after the first
/// commit at which the SQL `query` gives a true value.
Outcome run_until_signal(const std::filesystem::path& folder, std::vector<std::string> arguments,
                         int signal, const std::string& query);

}  // namespace starlane::testing

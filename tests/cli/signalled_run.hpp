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

enum class Fault { kill, full_disk };

/// Runs the program, which meets `fault` halfway through its write number `write` to the database
/// or its log, counting from 1.
Outcome run_until_fault(const std::filesystem::path& folder, std::vector<std::string> arguments,
                        Fault fault, int write);

}  // namespace starlane::testing

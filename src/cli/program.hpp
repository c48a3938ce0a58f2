#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/shell.hpp"

namespace starlane::cli {

/// The program, with each command as a subcommand.
Command all_commands();

struct SettingSources {
  std::vector<std::filesystem::path> files;
  std::vector<std::string> assignments;
};

/// The options that every command takes. They fill `shell` and `sources`.
Command common_options(Shell& shell, SettingSources& sources);

/// Runs the command that `words` ask for. Throws `Error`.
Exit run_program(std::span<char* const> words);

}  // namespace starlane::cli

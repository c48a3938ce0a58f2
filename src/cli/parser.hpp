#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/command.hpp"

namespace starlane::cli {

/// A setting given through a flag of its own, such as `--min-btn 15`.
struct Shorthand {
  std::string option;
  std::string assignment;
};

struct Invocation {
  const Command* command = nullptr;  ///< Null if help or the version was asked for, and printed.
  std::vector<Shorthand> shorthands;
};

/// Hands the words of a command line to the parameters of the command that they name, and to those
/// of `common`, which every command takes. Throws `Error` on bad usage.
Invocation parse(const Command& program, const Command& common, std::span<char* const> words);

}  // namespace starlane::cli

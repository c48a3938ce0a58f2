#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/remedy.hpp"
#include "cli/command.hpp"

namespace starlane::cli {

/// A command line to suggest: `starlane`, then `words`, then `--run` and `--db` as needed.
std::string suggestion(const Shell& shell, std::string_view words,
                       std::optional<std::int64_t> run = {});

/// The flag of `command` that stands for a setting, or that is named like `key`; or else the key.
std::string flag_for(const Command& command, std::string_view key);

/// The error's message, and its way out in the words of the command line.
std::string with_remedy(const Shell& shell, const RemediableError& error);

}  // namespace starlane::cli

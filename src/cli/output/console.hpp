#pragma once

#include <string_view>

#include "campaign/observer.hpp"

namespace starlane::cli {

/// The reader of standard output has gone, as `head` does. That is no failure.
struct OutputClosed {};

/// Writes to standard output as it is. Throws `Error` or `OutputClosed`.
void print(std::string_view text);

void flush_output();

/// Writes one line to standard error, made safe for a terminal.
void note(std::string_view line);

/// Shows long work on standard error, and cancels it on Ctrl-C once it can be resumed.
campaign::Observer& console();

}  // namespace starlane::cli

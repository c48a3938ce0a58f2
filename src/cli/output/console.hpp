#pragma once

#include <string_view>

namespace starlane::cli {

/// The reader of standard output has gone, as `head` does. That is no failure.
struct OutputClosed {};

/// Writes to standard output as it is. Throws `Error` or `OutputClosed`.
void print(std::string_view text);

/// Writes one line to standard output, made safe for a terminal.
void print_line(std::string_view line = "");

void flush_output();

/// Writes one line to standard error, made safe for a terminal.
void note(std::string_view line);

}  // namespace starlane::cli

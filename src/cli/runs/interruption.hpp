#pragma once

/// Lets work be saved on Ctrl-C.
namespace starlane::cli {

/// From now on, Ctrl-C or a request to terminate only makes `interrupted` true. The same signal a
/// second time ends the process at once.
void defer_interruptions();

bool interrupted();

/// Ends the process by the signal that came, which tells a shell to stop its script too.
[[noreturn]] void end_as_interrupted();

}  // namespace starlane::cli

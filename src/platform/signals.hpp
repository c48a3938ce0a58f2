#pragma once

namespace starlane::platform {

/// From now on, a closed pipe or a file size limit fails the write instead of ending the process.
void survive_failed_writes();

/// From now on, Ctrl-C or a request to terminate only makes `interrupted` true. The same signal a
/// second time ends the process at once.
void defer_interruptions();

bool interrupted();

/// Ends the process by the signal that came, which tells a shell to stop its script too.
[[noreturn]] void end_as_interrupted();

}  // namespace starlane::platform

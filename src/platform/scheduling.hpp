#pragma once

namespace starlane::platform {

/// Asks the system not to stop a running thread for this one when it wakes. It is only a hint.
void run_this_thread_in_background();

}  // namespace starlane::platform

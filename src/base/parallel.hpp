#pragma once

#include <cstddef>
#include <functional>

namespace starlane {

/// The number of threads to use when `requested` were asked for; 0 means one a core.
int thread_count(int requested);

/// Calls `work(0)` to `work(count - 1)` on up to `threads` threads, the caller's among them.
/// If calls throw, the exception of the lowest index is rethrown, whatever the timing.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

}  // namespace starlane

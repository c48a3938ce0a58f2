#pragma once

#include <cstddef>
#include <functional>
#include <type_traits>
#include <vector>

namespace starlane {

/// The number of threads to use when `requested` were asked for; 0 means one a core.
int thread_count(int requested);

/// Calls `work(0)` to `work(count - 1)` on up to `threads` threads, the caller's among them.
/// If calls throw, the exception of the lowest index is rethrown, whatever the timing.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

/// The number of chunks of at most `chunk_size` that hold `count` indexes.
std::size_t chunk_count(std::size_t count, std::size_t chunk_size);

/// Like `parallel_for`, but calls `work(begin, end)` for consecutive chunks of the indexes.
void parallel_for_chunks(std::size_t count, std::size_t chunk_size, int threads,
                         const std::function<void(std::size_t, std::size_t)>& work);

/// Like `parallel_for_chunks`, and returns what the calls return, in the order of the chunks.
auto parallel_map_chunks(std::size_t count, std::size_t chunk_size, int threads, const auto& work) {
  using Result = std::invoke_result_t<decltype(work), std::size_t, std::size_t>;
  std::vector<Result> results(chunk_count(count, chunk_size));
  parallel_for_chunks(count, chunk_size, threads, [&](std::size_t begin, std::size_t end) {
    results[begin / chunk_size] = work(begin, end);
  });
  return results;
}

}  // namespace starlane

#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <cassert>
#include <exception>
#include <thread>
#include <vector>

#include "base/joining_thread.hpp"
#include "platform/process.hpp"

namespace starlane {

int thread_count(int requested) {
  if (!platform::has_threads) return 1;
  if (requested > 0) return requested;
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work) {
  std::vector<std::exception_ptr> failures(count);
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  // Indexes are handed out in order, so all those below a failure have begun and will finish.
  const auto drain = [&] {
    while (!failed) {
      const std::size_t index = next++;
      if (index >= count) return;
      try {
        work(index);
      } catch (...) {
        failures[index] = std::current_exception();
        failed = true;
      }
    }
  };
  {
    std::vector<JoiningThread> others;
    const auto wanted = std::min<std::size_t>(count, thread_count(threads));
    while (others.size() + 1 < wanted) others.emplace_back(drain);
    drain();
  }
  for (const auto& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

std::size_t chunk_count(std::size_t count, std::size_t chunk_size) {
  assert(chunk_size > 0);
  return (count + chunk_size - 1) / chunk_size;
}

void parallel_for_chunks(std::size_t count, std::size_t chunk_size, int threads,
                         const std::function<void(std::size_t, std::size_t)>& work) {
  parallel_for(chunk_count(count, chunk_size), threads, [&](std::size_t chunk) {
    work(chunk * chunk_size, std::min(count, (chunk + 1) * chunk_size));
  });
}

}  // namespace starlane

#pragma once

#include <thread>
#include <utility>

namespace starlane {

/// A thread that is joined when it is destroyed. It stands in for `std::jthread`, which libc++ 19
/// offers only as an experiment.
class JoiningThread {
 public:
  JoiningThread() = default;
  template <class Work>
  explicit JoiningThread(Work work) : thread_(std::move(work)) {}
  JoiningThread(JoiningThread&&) noexcept = default;
  /// `other` takes over the thread that this had, and joins it in the end.
  JoiningThread& operator=(JoiningThread&& other) noexcept {
    thread_.swap(other.thread_);
    return *this;
  }
  ~JoiningThread() {
    if (joinable()) thread_.join();
  }

  bool joinable() const { return thread_.joinable(); }

 private:
  std::thread thread_;
};

}  // namespace starlane

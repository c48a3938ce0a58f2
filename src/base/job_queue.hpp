#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>

#include "base/joining_thread.hpp"

namespace starlane {

/// Does jobs one after another on a thread of its own, or at once on the caller's.
/// After a job has thrown no other is done, and every call rethrows its exception.
class JobQueue {
 public:
  /// A thread in the background gives way to the one that feeds it, if the two meet on one core.
  enum class Urgency { usual, background };

  explicit JobQueue(bool own_thread, Urgency urgency = Urgency::usual);
  /// Drops the jobs that have not begun.
  ~JobQueue();

  /// Waits while the queue is full. `bytes` is the memory that the job holds.
  void push(std::function<void()> job, std::size_t bytes = 0);
  /// Waits until every job is done.
  void drain();

  /// The time spent in jobs. Drain the queue first.
  double busy_seconds() const { return busy_seconds_; }

  /// Enough to ride out a pause for the disk. One job may exceed it.
  static constexpr std::size_t capacity_bytes = std::size_t{24} << 20;

 private:
  struct Job {
    std::function<void()> work;
    std::size_t bytes = 0;
  };

  void serve();
  void do_first(std::unique_lock<std::mutex>& lock);

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Job> jobs_;  ///< A job stays until it is done.
  std::size_t bytes_ = 0;
  std::exception_ptr failure_;
  bool closing_ = false;
  double busy_seconds_ = 0;
  JoiningThread thread_;
};

}  // namespace starlane

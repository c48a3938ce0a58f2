#include "base/job_queue.hpp"

#include <utility>

#include "base/stopwatch.hpp"
#include "platform/scheduling.hpp"

namespace starlane {

JobQueue::JobQueue(bool own_thread, Urgency urgency) {
  if (!own_thread) return;
  thread_ = JoiningThread([this, urgency] {
    if (urgency == Urgency::background) platform::run_this_thread_in_background();
    serve();
  });
}

JobQueue::~JobQueue() {
  const std::scoped_lock lock(mutex_);
  closing_ = true;
  changed_.notify_all();
}

void JobQueue::push(std::function<void()> job, std::size_t bytes) {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return failure_ || bytes_ < capacity_bytes; });
  if (!failure_) {
    jobs_.push_back({std::move(job), bytes});
    bytes_ += bytes;
    changed_.notify_all();
    if (!thread_.joinable()) do_first(lock);
  }
  if (failure_) std::rethrow_exception(failure_);
}

void JobQueue::drain() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return failure_ || jobs_.empty(); });
  if (failure_) std::rethrow_exception(failure_);
}

void JobQueue::serve() {
  std::unique_lock lock(mutex_);
  while (!failure_) {
    changed_.wait(lock, [&] { return closing_ || !jobs_.empty(); });
    if (closing_) return;
    do_first(lock);
  }
}

void JobQueue::do_first(std::unique_lock<std::mutex>& lock) {
  std::function<void()> work = std::move(jobs_.front().work);
  lock.unlock();
  const Stopwatch stopwatch;
  std::exception_ptr failure;
  try {
    std::exchange(work, nullptr)();
  } catch (...) {
    failure = std::current_exception();
  }
  lock.lock();
  busy_seconds_ += stopwatch.seconds();
  failure_ = failure;
  bytes_ -= jobs_.front().bytes;
  jobs_.pop_front();
  changed_.notify_all();
}

}  // namespace starlane

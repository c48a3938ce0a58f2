#pragma once

#include <cstdint>
#include <mutex>
#include <string_view>

#include "campaign/observer.hpp"

namespace starlane::campaign {

/// Lets several threads talk to one observer, which must outlive it.
class SharedObserver final : public Observer {
 public:
  explicit SharedObserver(Observer& observer) : observer_(observer) {}

  void note(std::string_view sentence) override {
    const std::scoped_lock lock(mutex_);
    observer_.note(sentence);
  }
  void progress(std::string_view task, std::int64_t done, std::int64_t total) override {
    const std::scoped_lock lock(mutex_);
    observer_.progress(task, done, total);
  }
  bool wants_to_cancel() override {
    const std::scoped_lock lock(mutex_);
    return observer_.wants_to_cancel();
  }

 private:
  Observer& observer_;
  std::mutex mutex_;
};

}  // namespace starlane::campaign

#pragma once

#include <cstdint>
#include <string_view>

#include "base/cancellation.hpp"

namespace starlane::campaign {

/// How long work talks to whoever waits for it. Calls come from one thread at a time, though not
/// always the caller's. This base hears nothing and never cancels.
class Observer {
 public:
  virtual ~Observer() = default;

  /// One sentence about what was inferred, ignored or is being waited for.
  virtual void note(std::string_view /*sentence*/) {}

  /// `done` of `total` steps of `task` are over. It is called often, so it should be cheap.
  virtual void progress(std::string_view /*task*/, std::int64_t /*done*/, std::int64_t /*total*/) {}

  /// From now on, cancelling saves the work so far, which ending the process might not.
  virtual void work_is_resumable() {}

  /// Asked between steps, up to some thousands of times a second. It must not throw.
  virtual bool wants_to_cancel() { return false; }

  /// These two are for work that has nothing to save. They throw `Error` to cancel it.
  void stop_if_cancelled() {
    if (wants_to_cancel()) Cancellation::fail();
  }
  void advance(std::string_view task, std::int64_t done, std::int64_t total) {
    progress(task, done, total);
    stop_if_cancelled();
  }

  /// For the parts below, and for tight loops.
  Cancellation cancellation() {
    return Cancellation([this] { return wants_to_cancel(); });
  }
};

}  // namespace starlane::campaign

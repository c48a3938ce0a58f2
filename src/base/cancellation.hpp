#pragma once

#include <cstdint>
#include <functional>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane {

/// Lets long work ask whether it is still wanted. Only one thread may call `step`.
class Cancellation {
 public:
  /// It never cancels.
  Cancellation() = default;
  explicit Cancellation(std::function<bool()> is_requested)
      : is_requested_(std::move(is_requested)) {}

  bool is_requested() const { return is_requested_ && is_requested_(); }

  [[noreturn]] static void fail() { throw Error(ErrorKind::cancelled, "the work was cancelled"); }

  /// Throws `Error` of kind `cancelled` if that is requested.
  void check() const {
    if (is_requested()) fail();
  }

  /// Likewise, for each step of a tight loop: it asks only now and then.
  void step() {
    if (++steps_ % steps_between_checks == 0) check();
  }

  /// `less`, for a sort that can be cancelled. The items are then left in no useful state.
  auto stepping(auto less) {
    return [this, less](const auto& one, const auto& other) {
      step();
      return less(one, other);
    };
  }

 private:
  static constexpr std::uint32_t steps_between_checks = 4096;

  std::function<bool()> is_requested_;
  std::uint32_t steps_ = 0;
};

}  // namespace starlane

#pragma once

#include "campaign/observer.hpp"

namespace starlane::campaign {

/// Passes on only the wish to cancel: a note or a count would show that there are secrets.
class CancellingOnly final : public Observer {
 public:
  explicit CancellingOnly(Observer& outer) : outer_(outer) {}
  bool wants_to_cancel() override { return outer_.wants_to_cancel(); }

 private:
  Observer& outer_;
};

}  // namespace starlane::campaign

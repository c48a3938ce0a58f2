#pragma once

#include <chrono>

namespace starlane::store {

/// The settings under `[store]`, which `starlane config` explains.
struct Options {
  int checkpoint_routes = 50'000;
  std::chrono::seconds wait{60};
  int reheat_run = 0;
};

}  // namespace starlane::store

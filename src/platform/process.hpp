#pragma once

#include <cstdint>

namespace starlane::platform {

/// No other running process has the same.
std::int64_t process_id();

}  // namespace starlane::platform

#include "platform/process.hpp"

#include <unistd.h>

namespace starlane::platform {

std::int64_t process_id() { return ::getpid(); }

}  // namespace starlane::platform

#include "platform/process.hpp"

#include <unistd.h>

namespace starlane::platform {

std::shared_ptr<const void> claim_for_this_process(const std::filesystem::path& /*database*/) {
  return nullptr;
}

std::int64_t process_id() { return ::getpid(); }

}  // namespace starlane::platform

#include "platform/paths.hpp"

namespace starlane::platform {

std::filesystem::path path_as_typed(const std::string& text) { return text; }

}  // namespace starlane::platform

#pragma once

#include <string>
#include <string_view>

namespace starlane::api {

/// `level` is from 1, the fastest, to 9. The result holds no time, so equal texts give equal bytes.
std::string gzipped(std::string_view plain, int level);

}  // namespace starlane::api

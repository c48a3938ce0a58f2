#pragma once

#include <string>
#include <string_view>

namespace starlane::formats {

/// `text` with each UWP that is spread over several cells or words, such as "A,867974,C", made one.
/// All else stays in its line, and in its cell or column.
std::string with_uwps_joined(std::string_view text);

}  // namespace starlane::formats

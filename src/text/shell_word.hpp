#pragma once

#include <string>
#include <string_view>

namespace starlane::text {

/// `word` as a shell reads it back.
std::string shell_word(std::string_view word);

}  // namespace starlane::text

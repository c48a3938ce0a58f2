#pragma once

#include <string>
#include <string_view>

namespace starlane::text {

/// The form in which names are compared: lower case, without accents, with plain apostrophes and
/// hyphens, and with single spaces between words only. Databases hold it, so it must not change.
std::string fold(std::string_view text);

}  // namespace starlane::text

#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace starlane::text {

/// The message for a file that the TOML parser refuses with `fault`.
std::string toml_complaint(std::string_view file, std::uint32_t line, std::string_view fault);

}  // namespace starlane::text

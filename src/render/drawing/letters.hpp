#pragma once

#include <string>
#include <string_view>

namespace starlane::render {

/// `text` as one printable line without Unicode's noncharacters, on which Cairo would give up.
std::string drawable(std::string_view text);

std::string upper_case(std::string_view text);

}  // namespace starlane::render

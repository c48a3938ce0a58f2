#pragma once

#include <string_view>

namespace starlane::text {

/// Each dot of a key is a level, and so is each bracket or brace around it.
inline constexpr int most_toml_levels = 64;

/// Throws `Error` (`limit`) if `toml` nests deeper than `most_toml_levels`. toml++ recurses once
/// for each level of a table, and sets no limit on dotted keys, so such a text overflows the stack.
void expect_shallow_toml(std::string_view toml, std::string_view source);

}  // namespace starlane::text

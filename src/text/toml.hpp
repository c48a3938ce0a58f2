#pragma once

#include <toml++/toml.h>

#include <string_view>

namespace starlane::text {

/// The one way to parse TOML. Throws `Error` with `source` and the line: `bad_input` if the text is
/// not TOML, and `limit` as `expect_shallow_toml` does.
toml::table parse_toml_table(std::string_view toml, std::string_view source);

}  // namespace starlane::text

#pragma once

#include <string_view>

#include "starlane/trade/rules.hpp"

namespace starlane::settings {

/// The trade model as the program ships it.
trade::Rules default_rules();

/// The default rules with the `[trade]` settings of `toml` on top. Throws `Error`.
trade::Rules parse_rules(std::string_view toml);

}  // namespace starlane::settings

#pragma once

#include <string_view>
#include <vector>

#include "settings/document.hpp"
#include "trade/economy.hpp"

namespace starlane::settings {

trade::Economy read_economy(const Document& document);

/// An open table of entries such as `{ codes = ["Ri"], percent = 160 }`.
std::vector<trade::Economy::Factor> read_factors(const Document& document, std::string_view table);

}  // namespace starlane::settings

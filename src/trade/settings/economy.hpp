#pragma once

#include <string_view>
#include <vector>

#include "settings/document.hpp"
#include "trade/economy.hpp"

namespace starlane::trade {

Economy read_economy(const settings::Document& document);

/// An open table of entries such as `{ codes = ["Ri"], percent = 160 }`.
std::vector<Economy::Factor> read_factors(const settings::Document& document,
                                          std::string_view table);

}  // namespace starlane::trade

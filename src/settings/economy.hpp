#pragma once

#include "settings/document.hpp"
#include "trade/economy.hpp"

namespace starlane::settings {

trade::Economy read_economy(const Document& document);

}  // namespace starlane::settings

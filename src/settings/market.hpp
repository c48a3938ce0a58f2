#pragma once

#include "market/terms.hpp"
#include "settings/document.hpp"

namespace starlane::settings {

/// For net profit. It checks the rule set that is not chosen too.
market::Terms read_market(const Document& document);

}  // namespace starlane::settings

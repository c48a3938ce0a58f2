#pragma once

#include <optional>

#include "api/common/travel.hpp"
#include "campaign/trading/bookkeeping.hpp"
#include "market/terms.hpp"

namespace starlane::api {

/// What the ship can carry, and the rate for freight.
void declare_room(Parameters& parameters);

/// Those, and the rule set.
void declare_cargo(Parameters& parameters);

/// Those, and what counts against a profit.
void declare_profit(Parameters& parameters, bool& gross);

/// For net profit. `travel` must outlive them.
market::Terms terms_in(const Travel& travel, Context& context);

/// None for a ledger without dates: that of an unnamed ship under the older rule sets.
std::optional<campaign::Bookkeeping> bookkeeping_in(const Travel& travel,
                                                    const market::Terms& terms, Context& context);

}  // namespace starlane::api

#pragma once

#include "api/parameters.hpp"

namespace starlane::api {

/// The hold and the prices.
inline void declare_cargo(Parameters& parameters) {
  parameters.setting("--hold TONS", "ship.hold", "The cargo that the ship carries; default 64");
  parameters.setting("--rules SET", "market.rules", "The prices: t5 (default) or classic");
  parameters.setting("--freight CREDITS", "market.freight",
                     "The rate a ton a jump for freight; default 1000");
}

/// Those, and what counts against a profit.
inline void declare_profit(Parameters& parameters, bool& gross) {
  declare_cargo(parameters);
  parameters.flag("--gross", gross, "Leave fuel, berthing and running costs out of the profit");
}

}  // namespace starlane::api

#pragma once

#include "cli/command.hpp"

namespace starlane::cli {

/// Adds the flags for the hold and the prices.
inline void define_cargo_options(Command& command) {
  command.setting("--hold TONS", "ship.hold", "The cargo that the ship carries; default 64");
  command.setting("--rules SET", "market.rules", "The prices: t5 (default) or classic");
  command.setting("--freight CREDITS", "market.freight",
                  "The rate a ton a jump for freight; default 1000");
}

/// Adds those, and `--gross`.
inline void define_profit_options(Command& command, bool& gross) {
  define_cargo_options(command);
  command.flag("--gross", gross, "Leave fuel, berthing and running costs out of the profit");
}

}  // namespace starlane::cli

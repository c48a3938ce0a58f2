#pragma once

#include "cli/command.hpp"

namespace starlane::cli {

/// Adds the flags for the three main rules of a trade run.
inline void define_trade_rules(Command& command) {
  command.setting("--min-btn N", "trade.min_btn", "The least bilateral trade number of a route");
  command.setting("--max-jump N", "trade.max_jump", "The longest link, in parsecs");
  command.setting("--route-reuse N", "trade.route_reuse",
                  "Each route takes one part in N off a link's cost above its floor");
}

}  // namespace starlane::cli

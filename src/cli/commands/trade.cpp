#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_trade(Command& /*command*/) {}

}  // namespace starlane::cli

#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_history(Command& /*command*/) {}

}  // namespace starlane::cli

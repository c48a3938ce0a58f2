#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_check(Command& /*command*/) {}

}  // namespace starlane::cli

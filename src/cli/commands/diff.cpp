#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_diff(Command& /*command*/) {}

}  // namespace starlane::cli

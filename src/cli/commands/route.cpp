#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_route(Command& /*command*/) {}

}  // namespace starlane::cli

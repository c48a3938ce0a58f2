#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_map(Command& /*command*/) {}

}  // namespace starlane::cli

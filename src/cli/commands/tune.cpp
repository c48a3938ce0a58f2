#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_tune(Command& /*command*/) {}

}  // namespace starlane::cli

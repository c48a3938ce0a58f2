#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_runs(Command& /*command*/) {}

}  // namespace starlane::cli

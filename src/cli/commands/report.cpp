#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_report(Command& /*command*/) {}

}  // namespace starlane::cli

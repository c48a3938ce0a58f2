#include "cli/commands/commands.hpp"

namespace starlane::cli {

void define_download(Command& /*command*/) {}

}  // namespace starlane::cli

#include "cli/commands/commands.hpp"
#include "cli/output/console.hpp"

namespace starlane::cli {

void define_config(Command& command) {
  command.examples = {"starlane config > my.toml",
                      "starlane config --config my.toml --set trade.min_btn=15"};
  command.action = [](const Shell& shell) {
    print(shell.settings.commented_toml());
    return Exit::done;
  };
}

}  // namespace starlane::cli

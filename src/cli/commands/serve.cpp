#include <fmt/core.h>

#include <string>

#include "cli/commands/commands.hpp"
#include "cli/serving.hpp"
#include "report/document/json.hpp"

namespace starlane::cli {
namespace {

struct ServeArguments {};

/// Whatever the format, the first line holds the address.
void announce(const Shell& shell, server::Service& service) {
  const server::AccessControl& access = service.access();
  if (shell.output.format == report::Format::json) {
    std::string line = report::JsonObject()
                           .add("url", access.referee_address())
                           .add("player_urls", access.player_addresses())
                           .text();
    std::erase(line, '\n');
    print(line + '\n');
  } else {
    print(access.referee_address() + '\n');
  }
  flush_output();
  note(fmt::format("Open that address in a browser to see {}. Ctrl-C stops the server.",
                   service.default_title()));
  if (!access.is_shared()) return;
  note("It holds the referee's secret. Players, who can only look, open:");
  for (const std::string& address : access.player_addresses()) note("  " + address);
}

Exit run_serve(const ServeArguments& /*arguments*/, const Shell& shell) {
  serve(shell, [&](server::Service& service) { announce(shell, service); });
  return Exit::done;
}

}  // namespace

void define_serve(Command& command) {
  command.runs(run_serve);
  command.setting("--port N", "serve.port", "The port to listen on; 0 takes a free one");
  command.setting("--share", "serve.share", "Let players on the local network look");
  command.examples = {"starlane serve", "starlane serve --share --db campaign.db"};
}

}  // namespace starlane::cli

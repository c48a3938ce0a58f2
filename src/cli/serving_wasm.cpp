#include <fmt/core.h>

#include "cli/output/console.hpp"
#include "cli/serving.hpp"
#include "platform/host.hpp"
#include "platform/signals.hpp"
#include "server/settings.hpp"
#include "text/whole_number.hpp"
#include "worker/engine.hpp"

namespace starlane::cli {

void serve(const Shell& shell, const std::function<void(server::Service&)>& announce) {
  const server::Options options = server::read_options(shell.settings);
  const std::string outcome = platform::call_host(
      "listen",
      fmt::format("{} {} {}", options.address, options.port, options.quotas.upload_megabytes));
  const auto port = text::whole_number(outcome);
  if (!port) server::throw_cannot_listen(options, outcome);
  server::Service& service =
      worker::open(shell, shell.chosen_run(), static_cast<std::uint16_t>(*port), note);
  platform::defer_interruptions();
  announce(service);
}

}  // namespace starlane::cli

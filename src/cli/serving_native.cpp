#include <chrono>
#include <memory>
#include <mutex>
#include <thread>

#include "cli/output/console.hpp"
#include "cli/serving.hpp"
#include "platform/signals.hpp"
#include "server/http/listener.hpp"
#include "server/settings.hpp"

namespace starlane::cli {

void serve(const Shell& shell, const std::function<void(server::Service&)>& announce) {
  std::mutex logging;
  const auto log = [&](std::string_view line) {
    const std::scoped_lock lock(logging);
    note(line);
  };
  // The service needs the listener's port, and must outlive the listener's threads.
  std::unique_ptr<server::Service> service;
  server::Listener listener(server::read_options(shell.settings));
  service = std::make_unique<server::Service>(shell, shell.chosen_run(), listener.port(), log);
  platform::defer_interruptions();
  announce(*service);
  listener.start(*service);
  while (!platform::interrupted()) std::this_thread::sleep_for(std::chrono::milliseconds(50));
}

}  // namespace starlane::cli

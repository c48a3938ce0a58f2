#include "platform/signals.hpp"

#include <atomic>
#include <csignal>
#include <cstdlib>

namespace starlane::platform {
namespace {

std::atomic<int> deferred_signal = 0;

}  // namespace

void survive_failed_writes() {
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
}

void defer_interruptions() {
  struct sigaction action{};
  action.sa_handler = [](int signal) { deferred_signal = signal; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int signal : {SIGINT, SIGTERM}) ::sigaction(signal, &action, nullptr);
}

bool interrupted() { return deferred_signal != 0; }

void end_as_interrupted() {
  std::raise(deferred_signal);
  std::_Exit(128 + deferred_signal);
}

}  // namespace starlane::platform

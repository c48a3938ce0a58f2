#include "cli/signalled_run.hpp"

#include <csignal>
#include <cstdlib>
#include <utility>

namespace starlane::testing {

Outcome run_until_signal(const std::filesystem::path& folder, std::vector<std::string> arguments,
                         int signal, const std::string& query) {
  arguments.insert(arguments.end(), {"--set", "store.checkpoint_routes=1"});
  // A signal that the program handles takes effect in the search, which with more threads may be
  // far ahead of the commits, or even done.
  arguments.insert(arguments.end(), {"--threads", signal == SIGKILL ? "2" : "1"});
  const std::string number = std::to_string(signal);
  const auto prepare = [&] {
    setenv("STARLANE_SIGNAL", number.c_str(), 1);
    setenv("STARLANE_SIGNAL_WHEN", query.c_str(), 1);
  };
  return Process(SIGNALLED_PROGRAM, folder, std::move(arguments), prepare).wait();
}

Outcome run_until_fault(const std::filesystem::path& folder, std::vector<std::string> arguments,
                        Fault fault, int write) {
  const std::string number = std::to_string(write);
  const auto prepare = [&] {
    setenv("STARLANE_FAULT", fault == Fault::kill ? "kill" : "full", 1);
    setenv("STARLANE_FAULT_AT", number.c_str(), 1);
  };
  return Process(SIGNALLED_PROGRAM, folder, std::move(arguments), prepare).wait();
}

}  // namespace starlane::testing

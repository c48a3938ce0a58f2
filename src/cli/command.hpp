#pragma once

#include <functional>
#include <list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "api/parameters.hpp"
#include "cli/shell.hpp"

namespace starlane::cli {

/// Describes a command to the parser, which keeps CLI11 to itself because it is slow to compile.
struct Command : api::Parameters {
  Command() = default;
  Command(std::string_view word, std::string_view what_it_does)
      : name(word), summary(what_it_does) {}

  /// Makes the `Arguments` that the parameters fill and `run` receives.
  template <class Arguments>
  Arguments& runs(Exit (*run)(const Arguments&, const Shell&)) {
    const auto arguments = std::make_shared<Arguments>();
    action = [arguments, run](const Shell& shell) { return run(*arguments, shell); };
    return *arguments;
  }

  Command& subcommand(std::string_view word, std::string_view what_it_does) {
    return subcommands.emplace_back(word, what_it_does);
  }

  std::string name;
  std::string summary;
  std::list<Command> subcommands;
  std::vector<std::string> examples;  ///< Whole command lines, shown at the end of `--help`.
  /// If there is one, it changes the default settings before the user's go on top of them.
  std::function<void(Shell&)> preset;
  std::function<Exit(const Shell&)> action;
};

}  // namespace starlane::cli

#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <limits>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/context.hpp"

namespace starlane::cli {

/// One option, flag or positional argument.
struct Parameter {
  std::string name;        ///< "--limit", or "FROM" for a positional argument.
  std::string value_name;  ///< "N" in `--limit N`. Empty for a flag.
  std::string help;
  int values = 1;  ///< How many follow the option each time.
  bool repeats = false;
  bool required = false;
  std::function<void(const std::string&)> take;  ///< Called with each value given.
  std::string setting;                           ///< The key that it stands for, if any.
  std::vector<std::string> choices;  ///< The only words that it takes, if it is so limited.
};

/// These throw an `Error` that names `option`.
std::int64_t parse_integer(std::string_view option, std::string_view text, std::int64_t least,
                           std::int64_t most);
std::size_t parse_choice(std::string_view option, std::string_view text,
                         const std::vector<std::string>& names);

/// Describes a command to the parser, which keeps CLI11 to itself because it is slow to compile.
///
/// A `usage` is "--limit N" for an option and "FROM" for a positional argument. A target may be
/// text, a path or an integer, an `optional` of one, or a `vector`, which makes the option repeat.
struct Command {
  std::string name;
  std::string summary;
  std::list<Parameter> parameters;
  std::list<Command> subcommands;
  std::vector<std::string> examples;  ///< Whole command lines, shown at the end of `--help`.
  /// If there is one, it changes the default settings before the user's go on top of them.
  std::function<void(Context&)> preset;
  std::function<Exit(const Context&)> action;

  /// Makes the `Arguments` that the parameters fill and `run` receives.
  template <class Arguments>
  Arguments& runs(Exit (*run)(const Arguments&, const Context&)) {
    const auto arguments = std::make_shared<Arguments>();
    action = [arguments, run](const Context& context) { return run(*arguments, context); };
    return *arguments;
  }

  template <class Target>
  Parameter& option(std::string_view usage, Target& target, std::string_view help) {
    Parameter& parameter = add(usage, help);
    parameter.repeats = requires { target.emplace_back(); };
    parameter.take = [&](const std::string& text) { read(parameter.name, text, target); };
    return parameter;
  }

  /// An integer option with a range.
  template <class Target>
  void option(std::string_view usage, Target& target, int least, int most, std::string_view help) {
    Parameter& parameter = add(usage, help);
    parameter.take = [&, least, most](const std::string& text) {
      target = static_cast<int>(parse_integer(parameter.name, text, least, most));
    };
  }

  /// One of some words. With a `vector` for a target, any of them, separated by commas.
  template <class Choice, class Target>
  Parameter& choice(std::string_view usage, Target& target,
                    const std::vector<std::pair<std::string, Choice>>& choices,
                    std::string_view help) {
    constexpr bool many = requires { target.emplace_back(); };
    std::vector<std::string> names;
    names.reserve(choices.size());
    for (const auto& [word, value] : choices) names.push_back(word);
    return add_choice(usage, names, many, help, [&target, choices](std::size_t index) {
      if constexpr (many) {
        target.push_back(choices[index].second);
      } else {
        target = choices[index].second;
      }
    });
  }

  /// An option such as `--cut A B`, which may be repeated.
  void pair_option(std::string_view usage, std::vector<std::pair<std::string, std::string>>& target,
                   std::string_view help);

  void flag(std::string_view usage, bool& target, std::string_view help);

  /// A shorthand for `--set key=VALUE`; if `usage` names no value, for `--set key=true`.
  /// If it `repeats`, the values make one list.
  Parameter& setting(std::string_view usage, std::string_view key, std::string_view help);

  Command& subcommand(std::string_view word, std::string_view what_it_does);

 private:
  Parameter& add(std::string_view usage, std::string_view help);
  Parameter& add_choice(std::string_view usage, const std::vector<std::string>& names, bool many,
                        std::string_view help, const std::function<void(std::size_t)>& choose);

  template <class Target>
  static void read(std::string_view option, const std::string& text, Target& target) {
    if constexpr (std::signed_integral<Target>) {
      using Range = std::numeric_limits<Target>;
      target = static_cast<Target>(parse_integer(option, text, Range::min(), Range::max()));
    } else if constexpr (requires { target.emplace_back(); }) {
      read(option, text, target.emplace_back());
    } else if constexpr (requires { target.has_value(); }) {
      read(option, text, target.emplace());
    } else {
      target = text;
    }
  }
};

}  // namespace starlane::cli

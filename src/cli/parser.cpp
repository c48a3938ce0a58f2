#include "cli/parser.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <memory>

#include "cli/output/console.hpp"
#include "starlane/base/error.hpp"
#include "text/suggest.hpp"

namespace starlane::cli {
namespace {

void declare_parameter(CLI::App& app, const api::Parameter& parameter, const std::string& group,
                       Invocation& invocation) {
  const auto take = [&](const std::string& value) {
    std::vector<Shorthand>& shorthands = invocation.shorthands;
    if (parameter.setting.empty()) {
      parameter.take(parameter.option, value);
    } else if (parameter.repeats && !shorthands.empty() &&
               shorthands.back().option == parameter.option) {
      shorthands.back().assignment += ',' + value;
    } else {
      shorthands.push_back({parameter.option, parameter.setting + '=' + value});
    }
  };
  const bool positional = parameter.is_positional();
  if (!positional && parameter.value_name.empty()) {
    app.add_flag_callback(parameter.option, [take] { take("true"); }, parameter.help)->group(group);
    return;
  }
  const auto take_all = [take](const CLI::results_t& values) {
    for (const std::string& value : values) take(value);
    return true;
  };
  CLI::Option* option = app.add_option(parameter.option, take_all, parameter.help);
  option->type_name(parameter.value_name)->required(parameter.required)->group(group);
  if (positional && parameter.repeats) {
    // With `allow_extra_args`, CLI11 would read "[a,b]" as a list, and leave the command at a "--"
    // that follows the first value. One that always expects more takes each word as it is.
    constexpr int more_than_any_command_line = 1 << 24;
    option->take_all()->expected(more_than_any_command_line, -1);
  } else if (!positional) {
    option->type_size(parameter.values);
    option->multi_option_policy(parameter.repeats ? CLI::MultiOptionPolicy::TakeAll
                                                  : CLI::MultiOptionPolicy::TakeLast);
  }
}

/// Declaring all commands would take a tenth of the start-up. One that is not among the `words`
/// cannot be chosen, so it needs only its line in the help.
void declare_command(CLI::App& app, const Command& command, const Command& common,
                     std::span<char* const> words, Invocation& invocation) {
  for (const api::Parameter& own : command.all())
    declare_parameter(app, own, "Options", invocation);
  for (const api::Parameter& shared : common.all()) {
    declare_parameter(app, shared, "Common options", invocation);
  }
  for (const Command& inner : command.subcommands) {
    CLI::App& inner_app = *app.add_subcommand(inner.name, inner.summary)->group("Commands");
    if (std::ranges::any_of(words, [&](const char* word) { return inner.name == word; }))
      declare_command(inner_app, inner, common, words, invocation);
  }
  std::string footer;
  for (const std::string& example : command.examples) footer += "\n  " + example;
  app.footer(footer.empty() ? "" : "Examples:" + footer);
  app.require_subcommand(0, 1);
}

/// The words that `app` did not understand get a better message than CLI11's.
void refuse_leftovers(const CLI::App& app, const Command& command, const std::string& path) {
  std::vector<std::string> leftovers = app.remaining();
  std::erase(leftovers, "--");
  if (leftovers.empty()) return;
  const std::string& word = leftovers.front();
  const bool is_option = word.starts_with('-');
  if (!is_option && command.subcommands.empty()) {
    throw usage_error(fmt::format(
        "unexpected argument \"{}\"; put a name with spaces in quotes, or see `{} --help`", word,
        path));
  }
  std::vector<std::string> known;
  for (const CLI::Option* option : app.get_options()) known.push_back(option->get_name());
  for (const Command& inner : command.subcommands) known.push_back(inner.name);
  const std::string name = word.substr(0, word.find('='));
  const std::string hint = text::did_you_mean(name, known);
  throw usage_error(fmt::format("unknown {} \"{}\"{}", is_option ? "option" : "command", name,
                                hint.empty() ? fmt::format("; see `{} --help`", path) : hint));
}

struct ChosenCommand {
  const Command* command;
  std::string path;  ///< "starlane runs delete"
};

ChosenCommand chosen_command(const CLI::App& app, const Command& command, const std::string& path) {
  refuse_leftovers(app, command, path);
  for (const Command& inner : command.subcommands) {
    const CLI::App& inner_app = *app.get_subcommand(inner.name);
    if (inner_app.parsed()) return chosen_command(inner_app, inner, path + ' ' + inner.name);
  }
  return {&command, path};
}

/// CLI11 wants the last word first. It would take the word after "--label=" for the missing value.
std::vector<std::string> words_for_cli11(std::span<char* const> words) {
  std::vector<std::string> result;
  bool options_ended = false;
  for (const std::string_view word : words) {
    options_ended = options_ended || word == "--";
    if (!options_ended && word.starts_with("--") && word.find('=') == word.size() - 1) {
      result.insert(result.end(), {std::string(word.substr(0, word.size() - 1)), ""});
    } else {
      result.emplace_back(word);
    }
  }
  std::ranges::reverse(result);
  return result;
}

}  // namespace

Invocation parse(const Command& program, const Command& common, std::span<char* const> words) {
  Invocation invocation;
  CLI::App app(program.summary, program.name);
  app.allow_extras();
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", "starlane " STARLANE_VERSION, "Print the version");
  declare_command(app, program, common, words, invocation);
  try {
    app.parse(words_for_cli11(words));
  } catch (const CLI::CallForVersion& version) {
    print(fmt::format("{}\n", version.what()));
    return {};
  } catch (const CLI::CallForHelp&) {
    chosen_command(app, program, program.name);
    print(app.help());
    return {};
  } catch (const CLI::ArgumentMismatch& error) {
    const std::string_view complaint = error.what();
    if (!complaint.ends_with("missing")) throw usage_error(error.what());
    throw usage_error(
        fmt::format("{} needs {}", complaint.substr(0, complaint.find(':')),
                    complaint.find(": 2 ") == std::string_view::npos ? "a value" : "two values"));
  } catch (const CLI::ParseError& error) {
    const std::string path = chosen_command(app, program, program.name).path;
    throw usage_error(fmt::format("{}; see `{} --help`", error.what(), path));
  }
  invocation.command = chosen_command(app, program, program.name).command;
  if (!invocation.command->action) {
    std::vector<std::string> names;
    for (const Command& inner : invocation.command->subcommands) names.push_back(inner.name);
    throw usage_error(
        fmt::format("give a command: {}; --help explains them", fmt::join(names, ", ")));
  }
  return invocation;
}

}  // namespace starlane::cli

#include "cli/output/suggestion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace starlane::cli {

std::string suggestion(const Context& context, std::string_view words,
                       std::optional<std::int64_t> run) {
  std::string line = fmt::format("starlane {}", words);
  if (run) line += fmt::format(" --run {}", *run);
  if (context.database != "starlane.db") line += " --db " + shell_word(context.database.string());
  return line;
}

std::string flag_for(const Command& command, std::string_view key) {
  for (const Parameter& parameter : command.parameters) {
    if (parameter.setting == key || parameter.name == fmt::format("--{}", key))
      return parameter.name;
  }
  return std::string(key);
}

std::string with_remedy(const Context& context, const RemediableError& error) {
  const Remedy& remedy = error.remedy();
  const auto advise = [&](std::string_view words, std::string_view effect) {
    return fmt::format("{}; `{}` {}", error.what(), suggestion(context, words, remedy.run), effect);
  };
  switch (remedy.action) {
    case Remedy::Action::compute_run:
      return advise("trade", "makes one");
    case Remedy::Action::list_runs:
      return advise("runs", "lists them");
    case Remedy::Action::resume_run:
      return advise("trade --resume", "finishes an interrupted run as it began");
    case Remedy::Action::check_database:
      return advise("runs check", "says which runs are harmed");
    case Remedy::Action::check_input:
      return fmt::format("{}; `starlane check` lists them", error.what());
    case Remedy::Action::list_settings:
      return fmt::format("{}; `starlane config` lists them all", error.what());
    case Remedy::Action::change_setting:
      break;
  }
  const std::string flag = context.output.control(remedy.setting);
  return flag == remedy.setting ? error.what() : fmt::format("{} ({})", error.what(), flag);
}

std::string shell_word(std::string_view word) {
  const auto plain = [](unsigned char byte) {
    return std::isalnum(byte) != 0 || byte >= 0x80 || byte == '.' || byte == '/' || byte == '_' ||
           byte == '-';
  };
  if (!word.empty() && std::ranges::all_of(word, plain)) return std::string(word);
  std::string quoted = "'";
  for (const char letter : word) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

}  // namespace starlane::cli

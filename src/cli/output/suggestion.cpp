#include "cli/output/suggestion.hpp"

#include <fmt/core.h>

#include "text/shell_word.hpp"

namespace starlane::cli {

std::string suggestion(const Shell& shell, std::string_view words,
                       std::optional<std::int64_t> run) {
  std::string line = fmt::format("starlane {}", words);
  if (run) line += fmt::format(" --run {}", *run);
  if (shell.database != "starlane.db") line += " --db " + text::shell_word(shell.database.string());
  if (shell.as_player) line += " --as-player";
  return line;
}

std::string flag_for(const Command& command, std::string_view key) {
  const api::Parameter* const parameter = command.find(key);
  return parameter != nullptr ? parameter->option : std::string(key);
}

std::string with_remedy(const Shell& shell, const RemediableError& error) {
  const Remedy& remedy = error.remedy();
  const auto advise = [&](std::string_view words, std::string_view effect) {
    return fmt::format("{}; `{}` {}", error.what(), suggestion(shell, words, remedy.run), effect);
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
  if (remedy.setting.find('.') == std::string::npos) return error.what();
  const std::string flag = shell.output.control(remedy.setting);
  return flag == remedy.setting ? error.what() : fmt::format("{} ({})", error.what(), flag);
}

}  // namespace starlane::cli

#include "cli/questions.hpp"

#include <algorithm>
#include <cassert>

#include "api/table.hpp"
#include "cli/command_context.hpp"

namespace starlane::cli {
namespace {

Exit ask(const api::Answerer& answer, const Shell& shell) {
  CommandContext context(shell);
  try {
    answer(context);
  } catch (const OutputClosed&) {
    // The verdict stands, however little of the answer was read.
    if (!context.outcome.negative) throw;
  }
  return context.outcome.negative ? Exit::negative : Exit::done;
}

/// The command above one such as "runs label" has been added.
Command& add_command(Command& parent, std::string_view words, std::string_view summary) {
  const std::size_t space = words.find(' ');
  if (space == std::string_view::npos) return parent.subcommand(words, summary);
  const auto above = std::ranges::find(parent.subcommands, words.substr(0, space), &Command::name);
  assert(above != parent.subcommands.end());
  return add_command(*above, words.substr(space + 1), summary);
}

}  // namespace

void add_questions(Command& program) {
  for (const api::Question& question : api::all_questions()) {
    if (question.command.empty()) continue;
    Command& command = add_command(program, question.command, question.summary);
    command.examples = {question.examples.begin(), question.examples.end()};
    command.action = [answer = question.bind(command), &question](const Shell& shell) {
      if (shell.audience < question.audience)
        throw usage_error("this is for the referee alone, so it does not go with --as-player");
      return ask(answer, shell);
    };
  }
}

}  // namespace starlane::cli

#include "cli/questions.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <stdexcept>

#include "api/context.hpp"
#include "api/table.hpp"
#include "cli/output/suggestion.hpp"
#include "text/shell_word.hpp"

namespace starlane::cli {
namespace {

class CommandContext final : public api::Context {
 public:
  explicit CommandContext(const Shell& shell) : Context(shell, console()), shell_(shell) {
    output = shell.output;
    if (shell.run) run_id = std::to_string(*shell.run);
  }

  api::SharedRun open_run(std::optional<std::string_view> id) override {
    return std::make_shared<api::OpenRun>(
        shell_, cache_,
        id ? campaign::open_run(shell_, api::stored_run_id(*id)) : shell_.open_chosen_run());
  }

  api::Workspace& workspace() override { throw std::logic_error("a command has no workspace"); }

  void hint(std::string_view sentence) override { note(sentence); }

  std::string command_line(const std::vector<std::string>& words) const override {
    std::string line;
    for (const std::string& word : words)
      line += (line.empty() ? "" : " ") + text::shell_word(word);
    return suggestion(shell_, line, shell_.run);
  }

 private:
  const Shell& shell_;
  api::Cache cache_{std::numeric_limits<std::size_t>::max()};
};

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
    command.action = [answer = question.bind(command)](const Shell& shell) {
      return ask(answer, shell);
    };
  }
}

}  // namespace starlane::cli

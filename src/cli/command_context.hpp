#pragma once

#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "api/context.hpp"
#include "api/state/dated_runs.hpp"
#include "cli/output/suggestion.hpp"
#include "text/shell_word.hpp"

namespace starlane::cli {

/// The context of the one question that a command asks.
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

  std::unique_ptr<Context> for_players(std::optional<std::string> id) override {
    Shell& players = players_shell_.emplace(shell_);
    players.audience = campaign::Audience::player;
    players.run = id ? std::optional(api::stored_run_id(*id).value) : std::nullopt;
    return std::make_unique<CommandContext>(players);
  }

  ~CommandContext() override { run_before_events.reset(); }  // It refers to the cache.

  api::Workspace& workspace() override { throw std::logic_error("a command has no workspace"); }

  api::DatedRuns& dated_runs() override { return dated_runs_; }

  void hint(std::string_view sentence) override { note(sentence); }

  std::string command_line(const std::vector<std::string>& words) const override {
    std::string line;
    for (const std::string& word : words)
      line += (line.empty() ? "" : " ") + text::shell_word(word);
    return suggestion(shell_, line, shell_.run);
  }

 private:
  const Shell& shell_;
  std::optional<Shell> players_shell_;
  api::Cache cache_{std::numeric_limits<std::size_t>::max()};
  api::DatedRuns dated_runs_{shell_.usual(), cache_, api::DatedRuns::User::command, 0};
};

}  // namespace starlane::cli

#include "cli/program.hpp"

#include "campaign/settings.hpp"
#include "cli/commands/commands.hpp"
#include "cli/output/suggestion.hpp"
#include "cli/parser.hpp"
#include "cli/questions.hpp"
#include "download/settings.hpp"
#include "report/settings.hpp"
#include "server/settings.hpp"
#include "settings/system.hpp"
#include "wiki/options.hpp"

namespace starlane::cli {
namespace {

void apply_settings(Shell& shell, const SettingSources& sources,
                    const std::vector<Shorthand>& shorthands) {
  for (const auto& file : sources.files) shell.settings.merge_file(file);
  for (const auto& assignment : sources.assignments) shell.settings.assign(assignment, "--set");
  campaign::Campaign& usual = shell.without_flags.emplace(campaign::Campaign(shell));
  for (const auto& [option, assignment] : shorthands) shell.settings.assign(assignment, option);
  campaign::validate_settings(shell.settings);
  if (shell.settings.is_set_below("download")) download::read_options(shell.settings);
  if (shell.settings.is_set_below("serve")) server::read_options(shell.settings);
  if (shell.settings.is_set_below("wiki")) wiki::read_options(shell.settings);
  usual.threads = shell.threads = settings::read_threads(shell.settings);
  shell.output.world_page = report::read_world_page(shell.settings);
}

}  // namespace

Command all_commands() {
  Command program("starlane",
                  "Trade routes, journeys and maps for the Traveller role-playing game");
  program.examples = {"starlane trade", "starlane route --help"};
  define_serve(program.subcommand("serve", "Open the live atlas in a browser, with its APIs"));
  define_trade(program.subcommand("trade", "Compute the trade routes of a galaxy and store them"));
  add_questions(program);
  define_map(program.subcommand("map", "Draw a run"));
  define_tune(program.subcommand("tune", "Find the fastest search settings for a galaxy"));
  define_check(program.subcommand("check", "Read sector files and list their faults"));
  define_download(program.subcommand("download", "Fetch sectors from Traveller Map"));
  define_config(program.subcommand("config", "Print the settings in force as commented TOML"));
  return program;
}

Command common_options(Shell& shell, SettingSources& sources) {
  using report::Format;
  Command common;
  common.option("--db FILE", shell.database, "The database (default starlane.db)");
  common.option("--run ID", shell.run, "A stored run (default the latest finished)");
  common.option("--config FILE", sources.files, "Read settings from a TOML file; repeatable");
  common.option("--set KEY=VALUE", sources.assignments, "Change one setting; repeatable");
  common.choice<Format>("--format FORMAT", shell.output.format,
                        {{"table", Format::table},
                         {"json", Format::json},
                         {"csv", Format::csv},
                         {"markdown", Format::markdown},
                         {"mediawiki", Format::mediawiki}},
                        "How to print results");
  common.flag("--as-player", shell.as_player, "Answer as to a player, without the secrets");
  common.setting("--wiki-links", "wiki.links", "With --format mediawiki, link the names of worlds");
  common.setting("--threads N", "system.threads", "Threads to use; 0 is one a core");
  return common;
}

Exit run_program(std::span<char* const> words) {
  Shell shell;
  SettingSources sources;
  const Command common = common_options(shell, sources);
  const Command program = all_commands();
  const Invocation invocation = parse(program, common, words);
  if (invocation.command == nullptr) return Exit::done;

  const Command& command = *invocation.command;
  shell.output.control = [&](std::string_view key) { return flag_for(command, key); };
  shell.output.parameter = [&](std::string_view key) {
    const api::Parameter* const parameter = command.find(key);
    return parameter != nullptr ? std::optional(parameter->name) : std::nullopt;
  };
  if (shell.as_player) shell.audience = campaign::Audience::player;
  try {
    if (command.preset) command.preset(shell);
    apply_settings(shell, sources, invocation.shorthands);
    return command.action(shell);
  } catch (const RemediableError& error) {
    throw Error(error.kind(), with_remedy(shell, error));
  }
}

}  // namespace starlane::cli

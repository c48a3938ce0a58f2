#include "cli/program.hpp"

#include "campaign/settings.hpp"
#include "cli/commands/commands.hpp"
#include "cli/output/suggestion.hpp"
#include "cli/parser.hpp"
#include "download/settings.hpp"
#include "report/settings.hpp"
#include "server/settings.hpp"
#include "settings/system.hpp"

namespace starlane::cli {
namespace {

void apply_settings(Context& context, const SettingSources& sources,
                    const std::vector<Shorthand>& shorthands) {
  for (const auto& file : sources.files) context.settings.merge_file(file);
  for (const auto& assignment : sources.assignments) context.settings.assign(assignment, "--set");
  for (const auto& [option, assignment] : shorthands) context.settings.assign(assignment, option);
  campaign::validate_settings(context.settings);
  download::read_options(context.settings);
  server::read_options(context.settings);
  context.threads = settings::read_threads(context.settings);
  context.output.world_page = report::read_world_page(context.settings);
}

}  // namespace

Command all_commands() {
  Command program{.name = "starlane",
                  .summary = "Trade routes, journeys and maps for the Traveller role-playing game",
                  .examples = {"starlane trade", "starlane route --help"}};
  define_serve(program.subcommand("serve", "Open the live atlas in a browser, with its APIs"));
  define_trade(program.subcommand("trade", "Compute the trade routes of a galaxy and store them"));
  define_route(program.subcommand("route", "Plan a ship's journey"));
  define_reach(
      program.subcommand("reach", "List the worlds within some jumps, or when news gets there"));
  define_market(program.subcommand("market", "Price a world's cargo at the markets in reach"));
  define_circuit(program.subcommand("circuit", "Find the most profitable round trips"));
  define_comms(program.subcommand("comms", "Design the courier networks of a run's polities"));
  define_history(program.subcommand("history", "Query stored routes"));
  define_report(program.subcommand("report", "Total a run by world, link or area"));
  define_runs(program.subcommand("runs", "List, label and delete stored runs"));
  define_diff(program.subcommand("diff", "Compare two runs"));
  define_map(program.subcommand("map", "Draw a run"));
  define_tune(program.subcommand("tune", "Find the fastest search settings for a galaxy"));
  define_check(program.subcommand("check", "Read sector files and list their faults"));
  define_download(program.subcommand("download", "Fetch sectors from Traveller Map"));
  define_config(program.subcommand("config", "Print the settings in force as commented TOML"));
  return program;
}

Command common_options(Context& context, SettingSources& sources) {
  using report::Format;
  Command common;
  common.option("--db FILE", context.database, "The database (default starlane.db)");
  common.option("--run ID", context.run, "A stored run (default the latest finished)");
  common.option("--config FILE", sources.files, "Read settings from a TOML file; repeatable");
  common.option("--set KEY=VALUE", sources.assignments, "Change one setting; repeatable");
  common.choice<Format>("--format FORMAT", context.output.format,
                        {{"table", Format::table},
                         {"json", Format::json},
                         {"csv", Format::csv},
                         {"markdown", Format::markdown},
                         {"mediawiki", Format::mediawiki}},
                        "How to print results");
  common.setting("--wiki-links", "wiki.links", "With --format mediawiki, link the names of worlds");
  common.setting("--threads N", "system.threads", "Threads to use; 0 is one a core");
  return common;
}

Exit run_program(std::span<char* const> words) {
  Context context;
  SettingSources sources;
  const Command common = common_options(context, sources);
  const Command program = all_commands();
  const Invocation invocation = parse(program, common, words);
  if (invocation.command == nullptr) return Exit::done;

  const Command& command = *invocation.command;
  context.output.control = [&](std::string_view key) { return flag_for(command, key); };
  try {
    if (command.preset) command.preset(context);
    apply_settings(context, sources, invocation.shorthands);
    return command.action(context);
  } catch (const RemediableError& error) {
    throw Error(error.kind(), with_remedy(context, error));
  }
}

}  // namespace starlane::cli

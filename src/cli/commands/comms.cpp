#include <fmt/core.h>

#include <optional>
#include <string>
#include <vector>

#include "campaign/comms/networks.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/run.hpp"
#include "cli/output/suggestion.hpp"
#include "report/comms/networks.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

using campaign::Replacing;
using report::NetworkTable;

struct CommsArguments {
  std::vector<std::string> polities;
  std::optional<NetworkTable> list;
  bool no_store = false;
  bool forget = false;
};

Exit run_comms(const CommsArguments& arguments, const Context& context) {
  if (arguments.forget && (!arguments.polities.empty() || arguments.list || arguments.no_store))
    throw usage_error("--forget goes with none of --allegiance, --list and --no-store");
  ChosenRun run(context);
  const std::string title = campaign::run_title(run.info());
  if (arguments.forget) {
    keep_networks(context, run, {}, Replacing::all, console());
    note(fmt::format("No courier networks are stored with {} now.", title));
    return Exit::done;
  }
  const comms::Networks networks =
      design_networks(context, run, run.results(), arguments.polities, console());
  if (!arguments.no_store) {
    keep_networks(context, run, networks,
                  arguments.polities.empty() ? Replacing::all : Replacing::same_polities,
                  console());
    if (!networks.empty()) {
      note(fmt::format("Stored {} with {}, for `{}` to draw.",
                       text::counted(std::ssize(networks), "network"), title,
                       suggestion(context, "map", context.run)));
    }
  }
  report::write_networks(context.output, run, networks, arguments.list);
  return Exit::done;
}

}  // namespace

void define_comms(Command& command) {
  auto& arguments = command.runs(run_comms);
  command.option("--allegiance CODE", arguments.polities,
                 "Only this polity, by code, family or name; repeatable");
  command.setting("--jump N", "comms.jump", "The longest link, 1 to 12; default 4");
  command.setting("--stretch X", "comms.stretch",
                  "The most jumps between hubs, over the least; default 1.08");
  command.setting("--from-charted", "comms.from_charted",
                  "Keep the charted routes, and add what is missing");
  command.choice<NetworkTable>("--list WHAT", arguments.list,
                               {{"polities", NetworkTable::polities},
                                {"links", NetworkTable::links},
                                {"worlds", NetworkTable::worlds},
                                {"unjoined", NetworkTable::unjoined}},
                               "Print this table and no summary");
  command.flag("--no-store", arguments.no_store, "Leave the database as it is");
  command.flag("--forget", arguments.forget, "Delete the run's networks, and design none");
  command.examples = {"starlane comms", "starlane comms --jump 3 --stretch 1.2 --from-charted",
                      "starlane comms --list links --no-store --format csv"};
}

}  // namespace starlane::cli

#include <fmt/core.h>

#include <algorithm>

#include "api/context.hpp"
#include "api/state/networks.hpp"
#include "campaign/comms/networks.hpp"
#include "report/comms/networks.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

using report::NetworkTable;

/// A command designs the networks and stores them. A client gets those that are stored, if any are.
struct CouriersRequest {
  std::vector<std::string> polities;
  std::optional<NetworkTable> list;
  bool no_store = false;
  bool forget = false;
};

void declare_couriers(Parameters& parameters, CouriersRequest& request) {
  parameters.option("--allegiance CODE", request.polities,
                    "Only this polity, by code, family or name; repeatable");
  parameters.choice("--list WHAT", request.list, report::network_tables(),
                    "Give this table and no summary");
  if (!parameters.for_command()) return;
  parameters.setting("--jump N", "comms.jump", "The longest link, 1 to 12; default 4");
  parameters.setting("--stretch X", "comms.stretch",
                     "The most jumps between hubs, over the least; default 1.08");
  parameters.setting("--from-charted", "comms.from_charted",
                     "Keep the charted routes, and add what is missing");
  parameters.flag("--no-store", request.no_store, "Leave the database as it is");
  parameters.flag("--forget", request.forget, "Delete the run's networks, and design none");
}

comms::Networks designed_and_kept(const CouriersRequest& request, const OpenRun& run,
                                  Context& context) {
  using campaign::Replacing;
  comms::Networks networks = design_networks(context.campaign(), run.stored(), run.results(),
                                             request.polities, context.observer);
  if (request.no_store || context.audience == Audience::player) return networks;
  if (run.description().kind != OpenRun::Kind::stored) {
    context.hint("The networks of a date are not stored.");
    return networks;
  }
  keep_networks(context.campaign(), run.stored(), networks,
                request.polities.empty() ? Replacing::all : Replacing::same_polities,
                context.observer);
  if (!networks.empty()) {
    context.hint(fmt::format("Stored {} with {}, for `{}` to draw.",
                             text::counted(std::ssize(networks), "network"),
                             run.description().title, context.command_line({"map"})));
  }
  return networks;
}

comms::Networks stored_or_designed(const std::vector<std::string>& polities, const OpenRun& run,
                                   Context& context) {
  const campaign::Campaign& campaign = context.campaign();
  if (polities.empty()) return networks_of(campaign, run, context.observer)->networks;
  const SharedNetworks stored = stored_networks(run, context.observer);
  comms::Networks networks;
  for (const std::string& code : polity_codes(campaign, run.stored(), polities, context.observer)) {
    const auto found = std::ranges::find(stored->networks, code, &comms::Network::polity);
    networks.push_back(
        found != stored->networks.end()
            ? *found
            : design_networks(campaign, run.stored(), run.results(), {code}, context.observer)
                  .front());
  }
  return networks;
}

void answer_couriers(const CouriersRequest& request, Context& context) {
  if (request.forget && (!request.polities.empty() || request.list || request.no_store))
    throw usage_error("--forget goes with none of --allegiance, --list and --no-store");
  if (request.forget && context.view.is_dated) throw usage_error("--forget goes with no date");
  const SharedRun run = context.run();
  if (request.forget) {
    keep_networks(context.campaign(), run->stored(), {}, campaign::Replacing::all,
                  context.observer);
    context.hint(
        fmt::format("No courier networks are stored with {} now.", run->description().title));
    return;
  }
  const comms::Networks networks = context.is_command()
                                       ? designed_and_kept(request, *run, context)
                                       : stored_or_designed(request.polities, *run, context);
  report::write_networks(context.output, run->stored(), networks, request.list);
}

}  // namespace

Questions courier_questions() {
  return {{.id = "couriers",
           .summary = "Design the courier networks of a run's polities",
           .bind = answered_by(declare_couriers, answer_couriers),
           .command = "comms",
           .examples = {"starlane comms", "starlane comms --jump 3 --stretch 1.2 --from-charted",
                        "starlane comms --list links --no-store --format csv"},
           .path = "/runs/{run}/comms",
           .content = Content::table,
           .schema = report::networks_schema,
           .effort = Effort::query,
           .details = "It gives those that are stored with the run. Others are designed by the "
                      "server's settings, and not stored. Without `list`, CSV has the links."}};
}

}  // namespace starlane::api

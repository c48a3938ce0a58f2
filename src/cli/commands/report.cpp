#include <limits>
#include <variant>

#include "campaign/queries/owners.hpp"
#include "campaign/queries/rankings.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/run.hpp"
#include "cli/options/world_filter.hpp"
#include "report/queries/areas.hpp"
#include "report/queries/links.hpp"
#include "report/queries/owners.hpp"
#include "report/queries/profiles.hpp"
#include "report/queries/worlds.hpp"

namespace starlane::cli {
namespace {

using campaign::Grouping;
using campaign::RankBy;

enum class Roster { worlds, ports, links, owners, profiles };
using ReportKind = std::variant<Grouping, Roster>;

struct ReportArguments {
  ReportKind kind = Grouping::sectors;
  campaign::WorldFilter filter;
  campaign::Ranking ranking;  ///< Still without the worlds that count.
  bool figures = false;
};

Exit run_report(const ReportArguments& arguments, const Context& context) {
  auto [kind, filter, ranking, figures] = arguments;
  const bool has_figures = kind != ReportKind{Roster::links} && kind != ReportKind{Roster::owners};
  if (figures && !has_figures) {
    throw usage_error("--figures is for areas, worlds, ports and profiles");
  }
  if (ranking.order && is_world_figure(*ranking.order)) figures = true;
  const report::Focus focus = figures ? report::Focus::figures : report::Focus::trade;
  const report::Output& output = context.output;
  ChosenRun run(context);
  ranking.counted = worlds_passing(context, run, filter, console());
  if (const auto* grouping = std::get_if<Grouping>(&kind)) {
    report::write_areas(output, rank_areas(context, run, *grouping, ranking, console()), *grouping,
                        focus);
  } else if (kind == ReportKind{Roster::links}) {
    report::write_links(output, run.gazetteer(), rank_links(run, ranking, console()));
  } else if (kind == ReportKind{Roster::owners}) {
    report::write_owners(output, run, list_owners(context, run, ranking, console()));
  } else if (kind == ReportKind{Roster::profiles}) {
    const campaign::Profiles profiles = rank_profiles(context, run, ranking, console());
    report::write_profiles(output, profiles.groups, profiles.all, focus);
  } else if (kind == ReportKind{Roster::ports}) {
    report::write_worlds(output, run, rank_ports(context, run, ranking, console()), focus);
  } else {
    report::write_worlds(output, run, rank_worlds(context, run, ranking, console()), focus);
  }
  if (has_figures && (figures || !is_for_people(output.format))) {
    campaign::note_absent_resource_units(run, ranking.counted, console());
  }
  return Exit::done;
}

}  // namespace

void define_report(Command& command) {
  auto& arguments = command.runs(run_report);
  command.choice<ReportKind>("KIND", arguments.kind,
                             {{"sectors", Grouping::sectors},
                              {"subsectors", Grouping::subsectors},
                              {"allegiances", Grouping::allegiances},
                              {"families", Grouping::families},
                              {"worlds", Roster::worlds},
                              {"ports", Roster::ports},
                              {"links", Roster::links},
                              {"owners", Roster::owners},
                              {"profiles", Roster::profiles}},
                             "What to list (default sectors)");
  define_world_filter(command, arguments.filter, "Count only worlds");
  command.choice<RankBy>("--sort KEY", arguments.ranking.order, campaign::rank_keys(),
                         "Greatest first (default credits), or by name");
  command.option("--limit N", arguments.ranking.limit, 0, std::numeric_limits<int>::max(),
                 "At most this many rows");
  command.flag("--figures", arguments.figures,
               "Show resource units, shipyards, budgets and the like in place of trade");
  command.examples = {"starlane report ports --limit 10",
                      "starlane report families --sort naval_budget",
                      "starlane report subsectors --sector Valence --format mediawiki"};
}

}  // namespace starlane::cli

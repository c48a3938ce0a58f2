#include <limits>
#include <variant>

#include "campaign/queries/rankings.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/run.hpp"
#include "cli/options/world_filter.hpp"
#include "report/queries/areas.hpp"
#include "report/queries/links.hpp"
#include "report/queries/worlds.hpp"

namespace starlane::cli {
namespace {

using campaign::Grouping;
using campaign::RankBy;

enum class Roster { worlds, ports, links };
using ReportKind = std::variant<Grouping, Roster>;

struct ReportArguments {
  ReportKind kind = Grouping::sectors;
  campaign::WorldFilter filter;
  campaign::Ranking ranking;  ///< Still without the worlds that count.
};

Exit run_report(const ReportArguments& arguments, const Context& context) {
  auto [kind, filter, ranking] = arguments;
  ChosenRun run(context);
  ranking.counted = worlds_passing(context, run, filter, console());
  if (const auto* grouping = std::get_if<Grouping>(&kind)) {
    report::write_areas(context.output, rank_areas(context, run, *grouping, ranking), *grouping);
  } else if (kind == ReportKind{Roster::links}) {
    report::write_links(context.output, run.gazetteer(), rank_links(run, ranking));
  } else if (kind == ReportKind{Roster::ports}) {
    report::write_worlds(context.output, run, rank_ports(context, run, ranking));
  } else {
    report::write_worlds(context.output, run, rank_worlds(context, run, ranking));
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
                              {"links", Roster::links}},
                             "What to list (default sectors)");
  define_world_filter(command, arguments.filter, "Count only worlds");
  command.choice<RankBy>("--sort KEY", arguments.ranking.order,
                         {{"credits", RankBy::credits},
                          {"passengers", RankBy::passengers},
                          {"tons", RankBy::tons},
                          {"population", RankBy::population},
                          {"gwp", RankBy::gwp},
                          {"name", RankBy::name}},
                         "Greatest first (default credits), or by name");
  command.option("--limit N", arguments.ranking.limit, 0, std::numeric_limits<int>::max(),
                 "At most this many rows");
  command.examples = {"starlane report ports --limit 10",
                      "starlane report subsectors --sector Valence --format mediawiki"};
}

}  // namespace starlane::cli

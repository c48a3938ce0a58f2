#include <algorithm>
#include <functional>
#include <limits>
#include <string_view>
#include <variant>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/queries/areas.hpp"
#include "cli/queries/figures.hpp"
#include "cli/queries/world_filter.hpp"
#include "cli/queries/world_rows.hpp"
#include "cli/stored_run.hpp"
#include "settings/economy.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::cli {
namespace {

enum class Listing { worlds, ports, links };
using ReportKind = std::variant<Grouping, Listing>;
enum class ReportOrder { credits, passengers, tons, population, gwp, name };

struct ReportArguments {
  ReportKind kind = Grouping::sectors;
  WorldFilter filter;
  ReportOrder order = ReportOrder::credits;
  int limit = std::numeric_limits<int>::max();
};

/// What a row of any report can be sorted by.
struct Standing {
  std::size_t row = 0;
  std::string_view name;
  trade::Traffic traffic;
  trade::Wealth wealth;

  double figure(ReportOrder order) const {
    if (order == ReportOrder::population) return wealth.population;
    if (order == ReportOrder::gwp) return wealth.gross_product;
    if (order == ReportOrder::tons) return static_cast<double>(traffic.tons);
    return static_cast<double>(order == ReportOrder::credits ? traffic.credits
                                                             : traffic.passengers);
  }
};

class Report {
 public:
  Report(const ReportArguments& arguments, const Context& context)
      : arguments_(arguments),
        format_(context.format),
        economy_(settings::read_economy(context.settings)),
        run_(open_run(context)),
        counted_(worlds_passing(arguments.filter, run_)) {}

  /// Ports are the worlds with any trade, and their through trade counts toward their order.
  void print_worlds(bool as_ports) {
    const trade::Results results = run_.results();
    std::vector<Standing> standings;
    for (const WorldId id : counted_.ids()) {
      const World& world = run_.galaxy().worlds()[id];
      trade::Traffic traffic = trade::booked(results.worlds[id]);
      if (as_ports) traffic += results.worlds[id].through;
      if (!counted_[id] || (as_ports && traffic.routes == 0)) continue;
      standings.push_back({id.value, world.name, traffic, trade::wealth_of(world, economy_)});
    }
    WorldRows rows(run_, results, economy_);
    print(WorldRows::columns(), standings, [&](std::size_t row) { return rows.row(WorldId{row}); });
  }

  void print_links() {
    if (arguments_.order == ReportOrder::population || arguments_.order == ReportOrder::gwp) {
      throw Error("links can be sorted by credits, passengers, tons or name");
    }
    const std::vector<trade::LinkTrade> links = run_.links();
    std::vector<Standing> standings;
    for (std::size_t row = 0; row < links.size(); ++row) {
      const trade::LinkTrade& link = links[row];
      if (!counted_[link.a] && !counted_[link.b]) continue;
      standings.push_back({row, run_.galaxy().worlds()[link.a].name, link.traffic});
    }
    const Columns columns =
        Places::columns("a", "Between") + Places::columns("b", "And") +
        Columns{{"parsecs", "Parsecs"}, {"first_cost"}, {"cost", "Cost"}, {"routes", "Routes"}} +
        traffic_columns();
    Places places(run_.gazetteer());
    print(columns, standings, [&](std::size_t index) {
      const trade::LinkTrade& link = links[index];
      Row row;
      places.add_cells(row, link.a);
      places.add_cells(row, link.b);
      extend(row, {run_.gazetteer().distance(link.a, link.b), link.first_cost, link.cost,
                   link.traffic.routes});
      add_traffic(row, link.traffic);
      return row;
    });
  }

  void print_areas(Grouping grouping) {
    const std::vector<Area> areas = total_by_area(run_, grouping, counted_, economy_);
    std::vector<Standing> standings;
    standings.reserve(areas.size());
    for (const Area& area : areas) {
      standings.push_back({standings.size(), area.name, area.share(), area.wealth});
    }
    print(area_columns(grouping), standings,
          [&](std::size_t row) { return area_row(areas[row], grouping); });
  }

 private:
  void print(const Columns& columns, std::vector<Standing>& standings,
             const std::function<Row(std::size_t)>& row_of) const {
    if (arguments_.order == ReportOrder::name) {
      std::ranges::stable_sort(standings, {}, [](auto& row) { return text::fold(row.name); });
    } else {
      std::ranges::stable_sort(standings, std::greater{},
                               [&](auto& row) { return row.figure(arguments_.order); });
    }
    standings.resize(std::min<std::size_t>(standings.size(), arguments_.limit));
    Table table(format_, columns);
    for (const Standing& standing : standings) table.row(row_of(standing.row));
    table.finish();
  }

  const ReportArguments& arguments_;
  Format format_;
  trade::Economy economy_;
  store::StoredRun run_;
  IdVector<WorldId, bool> counted_;
};

Exit run_report(const ReportArguments& arguments, const Context& context) {
  Report report(arguments, context);
  if (const auto* grouping = std::get_if<Grouping>(&arguments.kind)) {
    report.print_areas(*grouping);
  } else if (arguments.kind == ReportKind{Listing::links}) {
    report.print_links();
  } else {
    report.print_worlds(arguments.kind == ReportKind{Listing::ports});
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
                              {"worlds", Listing::worlds},
                              {"ports", Listing::ports},
                              {"links", Listing::links}},
                             "What to list (default sectors)");
  define_world_filter(command, arguments.filter, "Count only worlds");
  command.choice<ReportOrder>("--sort KEY", arguments.order,
                              {{"credits", ReportOrder::credits},
                               {"passengers", ReportOrder::passengers},
                               {"tons", ReportOrder::tons},
                               {"population", ReportOrder::population},
                               {"gwp", ReportOrder::gwp},
                               {"name", ReportOrder::name}},
                              "Greatest first (default credits), or by name");
  command.option("--limit N", arguments.limit, 0, std::numeric_limits<int>::max(),
                 "At most this many rows");
  command.examples = {"starlane report ports --limit 10",
                      "starlane report subsectors --sector Valence --format mediawiki"};
}

}  // namespace starlane::cli

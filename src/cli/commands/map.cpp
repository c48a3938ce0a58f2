#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "cli/commands/commands.hpp"
#include "cli/maps/request.hpp"
#include "cli/output/console.hpp"
#include "cli/stored_run.hpp"
#include "galaxy/world_names.hpp"
#include "settings/map.hpp"
#include "starlane/base/error.hpp"
#include "starlane/settings/rules.hpp"

namespace starlane::cli {
namespace {

struct MapArguments {
  MapRequest request;
  std::string title;
  std::optional<std::string> from;
  std::optional<std::string> to;
  std::optional<std::int64_t> compare;
};

/// The stops of the run's route between two worlds; none if they do not trade.
std::vector<Hex> stops_to_highlight(store::StoredRun& run, WorldId from, WorldId to) {
  std::vector<Hex> stops;
  for (const store::RouteId id : run.routes().routes_at(from)) {
    const store::StoredRoute route = run.routes().read(id);
    if (route.other_end(from) != to) continue;
    for (const WorldId stop : run.routes().path(route)) {
      stops.push_back(run.galaxy().worlds()[stop].hex);
    }
    if (route.origin != from) std::ranges::reverse(stops);
    break;
  }
  return stops;
}

std::string map_caption(const store::RunInfo& run) {
  const std::string& label = run.plan.label;
  return fmt::format("run {}{}", run.id.value, label.empty() ? "" : " (" + label + ")");
}

Exit run_map(const MapArguments& arguments, const Context& context) {
  if (arguments.from.has_value() != arguments.to.has_value()) {
    throw Error("--from and --to go together: they name the ends of the route to highlight");
  }
  if (arguments.request.folder.empty()) throw Error("--out needs the name of a folder");
  store::StoredRun run = open_run(context);
  const trade::Results results = run.results();
  render::Subject subject{.galaxy = run.galaxy(),
                          .trade = &results,
                          .allies = settings::parse_rules(run.info().plan.rules).allies,
                          .title = arguments.title,
                          .caption = "Trade of " + map_caption(run.info())};

  if (arguments.from && arguments.to) {
    const WorldNames names(run.galaxy());
    const WorldId from = names.find(*arguments.from);
    const WorldId to = names.find(*arguments.to);
    subject.route = stops_to_highlight(run, from, to);
    if (subject.route.empty()) {
      note(fmt::format("{} and {} do not trade. `starlane route --map` draws any journey.",
                       world_label(run.galaxy(), from), world_label(run.galaxy(), to)));
      return Exit::negative;
    }
  }

  if (arguments.compare) {
    store::StoredRun other(context.database, run_id(*arguments.compare));
    subject.baseline = {other.galaxy(), other.results()};
    subject.caption += " against " + map_caption(other.info());
  }

  write_maps(arguments.request, {std::move(subject), settings::read_map(context.settings)}, run,
             context);
  return Exit::done;
}

}  // namespace

void define_map(Command& command) {
  auto& arguments = command.runs(run_map);
  MapRequest& request = arguments.request;
  command.option("--out DIR", request.folder, "The folder to write to (default maps)");
  command.choice<MapKind>("--as KINDS", request.kinds,
                          {{"pdf", MapKind::pdf},
                           {"svg", MapKind::svg},
                           {"png", MapKind::png},
                           {"html", MapKind::html},
                           {"xml", MapKind::xml}},
                          "What to write (default pdf,html; html is the atlas)");
  command.choice<render::Scope>("--scope SCOPES", request.scopes,
                                {{"sector", render::Scope::sector},
                                 {"subsector", render::Scope::subsector},
                                 {"region", render::Scope::region}},
                                "What one sheet shows (default sector)");
  command.option("--sector NAME", request.sectors, "Draw only this sector's sheets; repeatable");
  command.flag("--bind", request.bind, "Also bind all sheets into book.pdf, with bookmarks");
  command.option("--title TEXT", arguments.title,
                 "The title of the poster, the book and the atlas");
  command.option("--from WORLD", arguments.from, "Highlight the trade route from this world");
  command.option("--to WORLD", arguments.to, "The other end of that route");
  command.option("--compare RUN", arguments.compare, "Show the gains and losses since that run");
  command.setting("--paper SIZE", "map.paper", "a4, letter, a3, tabloid, a2, a1 or a0");
  command.setting("--theme NAME", "map.theme", "light or dark");
  command.setting("--min-volume N", "map.min_volume", "Leave out links of fewer credits a year");
  command.examples = {"starlane map", "starlane map --as png --scope region --theme dark",
                      "starlane map --scope sector,subsector --paper letter --bind",
                      "starlane map --run 2 --compare 1 --out changes"};
}

}  // namespace starlane::cli

#include <fmt/core.h>

#include <optional>
#include <string>

#include "api/common/measures.hpp"
#include "api/common/sheet.hpp"
#include "api/common/viewpoint.hpp"
#include "cli/command_context.hpp"
#include "cli/commands/commands.hpp"
#include "galaxy/world_names.hpp"
#include "report/maps.hpp"

namespace starlane::cli {
namespace {

using campaign::MapKind;

struct MapArguments {
  campaign::MapOrder order;  ///< Still without its route and baseline.
  std::optional<std::string> from;
  std::optional<std::string> to;
  std::optional<std::int64_t> compare;
  api::View view;
};

Exit run_map(const MapArguments& arguments, const Shell& shell) {
  if (arguments.from.has_value() != arguments.to.has_value()) {
    throw usage_error("--from and --to go together: they name the ends of the route to highlight");
  }
  campaign::MapOrder order = arguments.order;
  if (order.folder.empty()) throw usage_error("--out needs the name of a folder");
  CommandContext context(shell);
  context.view = arguments.view;
  const api::SharedRun shown = context.run();
  campaign::Run run = shown->stored().another_reader();
  order.run_title = title_as_asked(*shown, context);
  if (order.is_plain) warn_of_secrets(*shown, context);
  if (arguments.from && arguments.to) {
    const WorldId from = run.gazetteer().find(*arguments.from);
    const WorldId to = run.gazetteer().find(*arguments.to);
    order.route = campaign::stops_between(run, from, to, console());
    if (order.route.empty()) {
      note(fmt::format("{} and {} do not trade. `starlane route --map` draws any journey.",
                       world_label(run.galaxy(), from), world_label(run.galaxy(), to)));
      return Exit::negative;
    }
  }
  if (arguments.compare) order.baseline = campaign::run_id(*arguments.compare);
  report::write_map_files(shell.output, draw_run(shell, run, order, console()));
  return Exit::done;
}

}  // namespace

void define_map(Command& command) {
  auto& arguments = command.runs(run_map);
  campaign::MapOrder& order = arguments.order;
  command.option("--out DIR", order.folder, "The folder to write to (default maps)");
  command.choice<MapKind>("--as KINDS", order.kinds,
                          {{"pdf", MapKind::pdf},
                           {"svg", MapKind::svg},
                           {"png", MapKind::png},
                           {"html", MapKind::html},
                           {"xml", MapKind::xml}},
                          "What to write (default pdf,html; html is the atlas)");
  command.choice("--scope SCOPES", order.scopes, api::scope_choices(),
                 "What one sheet shows (default sector)");
  command.option("--sector NAME", order.sectors, "Draw only this sector's sheets; repeatable");
  command.option("--subsector NAME", order.subsectors,
                 "Draw only this subsector's sheet; repeatable");
  command.flag("--bind", order.bind, "Also bind all sheets into book.pdf, with bookmarks");
  command.option("--title TEXT", order.title, "The title of the poster, the book and the atlas");
  command.option("--from WORLD", arguments.from, "Highlight the trade route from this world");
  command.option("--to WORLD", arguments.to, "The other end of that route");
  command.option("--compare RUN", arguments.compare, "Show the gains and losses since that run");
  declare_view(command, arguments.view);
  declare_couriers_shown(command, order.couriers);
  api::declare_colouring(command, order.colour);
  api::declare_plain(command, order.is_plain);
  api::declare_mains(command, order.shows_mains);
  declare_paper(command, "; not for the poster");
  declare_theme(command);
  command.setting("--min-volume N", "map.min_volume", "Leave out links of fewer credits a year");
  command.examples = {"starlane map",
                      "starlane map --as png --scope region --theme dark",
                      "starlane map --scope sector,subsector --paper letter --bind",
                      "starlane map --plain --mains --theme mono",
                      "starlane map --colour danger --sector Valence",
                      "starlane map --run 2 --compare 1 --out changes"};
}

}  // namespace starlane::cli

#include "settings/download.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/commands/commands.hpp"
#include "download/traveller_map.hpp"
#include "report/document/table.hpp"
#include "starlane/base/error.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::cli {
namespace {

struct DownloadArguments {
  std::vector<std::string> names;
  std::optional<std::filesystem::path> sector_list;
  std::vector<std::string> areas;
  std::optional<std::filesystem::path> folder;
  bool force = false;
};

std::vector<download::RemoteSector> sectors_to_download(const DownloadArguments& arguments,
                                                        download::TravellerMap& server) {
  std::vector<std::string> names;
  if (arguments.sector_list) names = formats::read_sector_list(*arguments.sector_list);
  names.insert(names.end(), arguments.names.begin(), arguments.names.end());
  std::vector<download::Area> areas(arguments.areas.size());
  std::ranges::transform(arguments.areas, areas.begin(), download::parse_area);
  if (names.empty() && areas.empty()) {
    throw usage_error("name the sectors to download, or give --sectors LIST or --area X1,Y1,X2,Y2");
  }
  return download::choose(server.universe(), names, areas);
}

Exit run_download(const DownloadArguments& arguments, const Context& context) {
  const download::Options options = settings::read_download(context.settings);
  const auto folder = arguments.folder.value_or(std::filesystem::path("sectors") / options.milieu);
  download::TravellerMap server(options, note);
  const auto sectors = sectors_to_download(arguments, server);

  using report::Digits;
  report::Table table(context.output, {{"sector", "Sector"},
                                       {"x", "X", Digits::plain},
                                       {"y", "Y", Digits::plain},
                                       {"file", "File"},
                                       {"status", "Status"}});
  int done = 0;
  for (const download::RemoteSector& remote : sectors) {
    const Sector& sector = remote.sector;
    const bool fetched = server.save(remote, folder, arguments.force);
    ++done;
    if (fetched) note(fmt::format("Fetched {} ({} of {})", sector.name, done, sectors.size()));
    table.row({sector.name, sector.position.x, sector.position.y,
               (folder / (remote.stem + ".sec")).string(), fetched ? "fetched" : "kept"});
  }
  table.finish();
  note(fmt::format("Next: starlane trade \"{}\"", folder.string()));
  return Exit::done;
}

}  // namespace

void define_download(Command& command) {
  auto& arguments = command.runs(run_download);
  command.option("SECTOR", arguments.names, "Sectors by name or abbreviation");
  command.option("--sectors LIST", arguments.sector_list, "The sectors in this file, one a line");
  command.option("--area X1,Y1,X2,Y2", arguments.areas,
                 "The sectors between two corners; Core is 0,0 and Y grows to rimward");
  command.setting("--milieu NAME", "download.milieu", "The era of the data (default M1105)");
  command.option("--out DIR", arguments.folder, "Where to save them (default sectors/MILIEU)");
  command.flag("--force", arguments.force, "Fetch again the files that are already there");
  command.examples = {"starlane download \"Spinward Marches\" Deneb",
                      "starlane download --area=-4,-1,-3,0 --out heartland"};
}

}  // namespace starlane::cli

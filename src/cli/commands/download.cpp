#include "download/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cli/commands/commands.hpp"
#include "download/batch.hpp"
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
  std::vector<download::SectorBlock> areas(arguments.areas.size());
  std::ranges::transform(arguments.areas, areas.begin(), download::parse_area);
  if (names.empty() && areas.empty()) {
    throw usage_error("name the sectors to download, or give --sectors LIST or --area X1,Y1,X2,Y2");
  }
  return download::choose(server.universe(), names, areas);
}

using DownloadResult = download::SectorOutcome::Result;

const char* status_word(DownloadResult result) {
  constexpr std::array words{"fetched", "kept", "failed", "untried"};
  return words.at(static_cast<std::size_t>(result));
}

Exit run_download(const DownloadArguments& arguments, const Shell& shell) {
  const download::Options options = download::read_options(shell.settings);
  download::TravellerMap server(options, note);
  const auto sectors = sectors_to_download(arguments, server);
  const auto folder = arguments.folder.value_or(std::filesystem::path("sectors") / server.milieu());

  using report::Digits;
  report::Table table(shell.output, {{"sector", "Sector"},
                                     {"x", "X", Digits::plain},
                                     {"y", "Y", Digits::plain},
                                     {"file", "File"},
                                     {"status", "Status"}});
  std::size_t done = 0;
  std::size_t missing = 0;
  download::save_sectors(
      server, sectors, folder, arguments.force, [&](const download::SectorOutcome& outcome) {
        if (outcome.failure && sectors.size() == 1) throw Error(*outcome.failure);
        const Sector& sector = outcome.remote.sector;
        const std::string which = fmt::format("{} ({} of {})", sector.name, ++done, sectors.size());
        const bool saved =
            outcome.result == DownloadResult::fetched || outcome.result == DownloadResult::kept;
        if (!saved) ++missing;
        if (outcome.result == DownloadResult::fetched) note("Fetched " + which);
        if (outcome.failure) note(fmt::format("Failed {}: {}", which, outcome.failure->what()));
        table.row({sector.name, sector.position.x, sector.position.y,
                   (folder / (outcome.remote.stem + ".sec")).string(),
                   status_word(outcome.result)});
      });
  table.finish();
  if (missing > 0) {
    throw Error(
        ErrorKind::system,
        fmt::format("{} of {} sectors could not be fetched; run the command again to resume",
                    missing, sectors.size()));
  }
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
  command.setting("--milieu NAME", "download.milieu", "The era of the data; default M1105");
  command.option("--out DIR", arguments.folder, "Where to save them (default sectors/MILIEU)");
  command.flag("--force", arguments.force, "Fetch again the files that are already there");
  command.examples = {"starlane download \"Spinward Marches\" Deneb",
                      "starlane download --area=-4,-1,-3,0 --out heartland"};
}

}  // namespace starlane::cli

#include "campaign/maps/metadata.hpp"

#include <map>
#include <set>

#include "base/atomic_file.hpp"
#include "formats/metadata_writer.hpp"
#include "render/files.hpp"

namespace starlane::campaign {
namespace {

/// Marks our routes, so that a file that was read back does not gather them run after run.
constexpr const char* trade_route_type = "Starlane";

/// The width of a link that looks like a route of width 1 on Traveller Map.
constexpr double plain_route_points = 1.4;

/// A link across an edge is listed on both sides, so that each sector's poster shows it.
std::map<SectorPosition, std::vector<formats::WeightedRoute>> links_by_sector(
    const render::FlowBands& flow_bands) {
  std::map<SectorPosition, std::vector<formats::WeightedRoute>> links;
  for (const render::Flow& flow : flow_bands.flows) {
    if (!flow_bands.shows(flow)) continue;
    const render::Band& band = flow_bands.bands[flow.band];
    const ChartedRoute route{
        .from = flow.a, .to = flow.b, .type = trade_route_type, .colour = to_string(band.colour)};
    for (const SectorPosition sector : std::set{sector_position(flow.a), sector_position(flow.b)}) {
      links[sector].push_back({route, band.width / plain_route_points});
    }
  }
  return links;
}

}  // namespace

std::vector<std::filesystem::path> write_trade_metadata(const render::MapContent& map,
                                                        const std::filesystem::path& folder) {
  render::make_folder(folder);
  auto links = links_by_sector(map.flow_bands());
  const auto names = render::sector_file_names(map.galaxy());
  std::vector<std::filesystem::path> files;
  for (const SectorId id : names.ids()) {
    Sector sector = map.galaxy().sectors()[id];
    std::erase_if(sector.routes,
                  [](const ChartedRoute& route) { return route.type == trade_route_type; });
    write_file_atomically(files.emplace_back(folder / (names[id] + ".xml")),
                          formats::metadata_xml(sector, links[sector.position]));
  }
  return files;
}

}  // namespace starlane::campaign

#include "campaign/maps/metadata.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "base/atomic_file.hpp"
#include "campaign/maps/drawn_borders.hpp"
#include "comms/network.hpp"
#include "formats/metadata/map_hexes.hpp"
#include "formats/metadata/sources.hpp"
#include "formats/metadata_writer.hpp"
#include "render/files.hpp"

namespace starlane::campaign {
namespace {

/// Marks our routes, so that a file that was read back does not gather them run after run.
constexpr const char* trade_route_type = "Starlane";

/// The width of a link that looks like a route of width 1 on Traveller Map.
constexpr double plain_route_points = 1.4;

using RoutesBySector = std::map<SectorPosition, std::vector<ChartedRoute>>;

/// A link across an edge is listed on both sides, so that each sector's poster shows it.
void list_route(RoutesBySector& routes, const ChartedRoute& route) {
  for (const SectorPosition sector :
       std::set{sector_position(route.from), sector_position(route.to)})
    routes[sector].push_back(route);
}

RoutesBySector links_by_sector(const render::FlowBands& flow_bands) {
  RoutesBySector links;
  for (const render::Flow& flow : flow_bands.flows) {
    if (!flow_bands.shows(flow)) continue;
    const render::Band& band = flow_bands.bands[flow.band];
    const ChartedRoute route{.from = flow.a,
                             .to = flow.b,
                             .type = trade_route_type,
                             .colour = to_string(band.colour),
                             .width = std::round(100 * band.width / plain_route_points) / 100};
    list_route(links, route);
  }
  return links;
}

/// A run that was stored without its original metadata does not tell a hidden label from one that
/// was left to Traveller Map. The second is the usual case where the sector names no allegiance.
void allow_stock_labels(Sector& sector) {
  for (Border& border : sector.borders) {
    if (!border.label.empty() || border.stock_label || border.path.empty()) continue;
    if (border.allegiance.empty() || sector.allegiances.contains(border.allegiance)) continue;
    border.stock_label = true;
    border.label_hex = formats::middle_of(border.path);
  }
}

}  // namespace

std::vector<std::filesystem::path> write_trade_metadata(const render::MapContent& map,
                                                        const render::Theme& dark,
                                                        Audience audience,
                                                        const std::filesystem::path& folder) {
  render::make_folder(folder);
  render::Options on_black = map.options();
  on_black.theme = dark;
  auto links = links_by_sector(render::flow_bands_of(map.subject(), on_black));
  const render::Couriers& couriers = map.subject().couriers;
  for (const auto& [a, b] : couriers.links) {
    list_route(links, {.from = a,
                       .to = b,
                       .type = std::string(comms::courier_route_type),
                       .colour = to_string(dark.couriers)});
  }
  const auto is_outdated = [&](const ChartedRoute& route) {
    return route.type == trade_route_type ||
           (route.type == comms::courier_route_type && !couriers.links.empty());
  };
  const auto names = render::sector_file_names(map.galaxy());
  std::vector<std::filesystem::path> files;
  for (const SectorId id : names.ids()) {
    Sector sector = map.galaxy().sectors()[id];
    std::erase_if(sector.routes, is_outdated);
    std::ranges::move(links[sector.position], std::back_inserter(sector.routes));
    redraw_borders(sector, map.subject(), map.lore());
    if (sector.original.documents.empty()) allow_stock_labels(sector);
    if (audience == Audience::player) sector.original = formats::only_sources(sector.original);
    write_file_atomically(files.emplace_back(folder / (names[id] + ".xml")),
                          formats::metadata_xml(sector));
  }
  return files;
}

}  // namespace starlane::campaign

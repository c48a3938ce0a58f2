#include "render/atlas/atlas.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <functional>
#include <mutex>

#include "base/atomic_file.hpp"
#include "base/parallel.hpp"
#include "render/atlas/data.hpp"
#include "render/files.hpp"

namespace starlane::render {
namespace {

/// Each sector's worlds, each with its richest routes.
IdVector<SectorId, std::vector<WorldRoutes>> routes_by_sector(const MapContent& map,
                                                              const trade::RouteBatch& batch) {
  const Galaxy& galaxy = map.galaxy();
  IdVector<WorldId, std::vector<const trade::Route*>> routes_at(galaxy.worlds().size());
  for (const trade::Route& route : batch.routes) {
    routes_at[route.origin].push_back(&route);
    routes_at[route.partner].push_back(&route);
  }
  IdVector<SectorId, std::vector<WorldRoutes>> sectors(galaxy.sectors().size());
  for (const WorldId world : routes_at.ids()) {
    auto& routes = routes_at[world];
    std::ranges::stable_sort(routes, std::greater{},
                             [](const trade::Route* route) { return route->traffic.credits; });
    routes.resize(std::min<std::size_t>(routes.size(), map.options().atlas_partners));
    if (const auto sector = galaxy.sector_at(sector_position(galaxy.worlds()[world].hex))) {
      sectors[*sector].push_back({world, std::move(routes)});
    }
  }
  return sectors;
}

}  // namespace

// A page opened from disk may run scripts but may not fetch, so the data comes as scripts.
std::filesystem::path write_atlas(const MapContent& map, const trade::RouteBatch& routes,
                                  const std::filesystem::path& folder, int threads,
                                  const SheetProgress& progress) {
  assert(map.subject().trade != nullptr);
  make_folder(folder / "details");
  const auto sectors = routes_by_sector(map, routes);
  std::mutex reporting;
  std::int64_t begun = 0;
  parallel_for(1 + sectors.size(), threads, [&](std::size_t job) {
    if (progress) {
      const std::scoped_lock lock(reporting);
      progress(begun++, 1 + std::ssize(sectors));
    }
    if (job == 0) {
      write_file_atomically(folder / "data.js",
                            fmt::format("const atlasData = {};\n", as_script(atlas_json(map))));
      return;
    }
    const SectorId sector{job - 1};
    write_file_atomically(folder / "details" / fmt::format("{}.js", sector.value),
                          fmt::format("receiveDetails({});\n",
                                      as_script(details_json(map, sectors[sector], routes))));
  });
  for (const auto& [name, content] : atlas_files()) {
    make_folder((folder / name).parent_path());
    write_file_atomically(folder / name, content);
  }
  return folder / "index.html";
}

std::string sector_details_json(const MapContent& map, SectorId sector,
                                const trade::RouteBatch& routes) {
  return details_json(map, routes_by_sector(map, routes)[sector], routes);
}

}  // namespace starlane::render

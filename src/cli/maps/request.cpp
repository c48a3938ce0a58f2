#include "cli/maps/request.hpp"

#include <fmt/core.h>

#include <optional>
#include <set>

#include "cli/maps/metadata.hpp"
#include "cli/output/numbers.hpp"
#include "cli/output/progress.hpp"
#include "cli/output/table.hpp"
#include "galaxy/world_names.hpp"
#include "render/atlas/atlas.hpp"
#include "store/reading/main_routes.hpp"

namespace starlane::cli {
namespace {

using MapFiles = std::vector<std::filesystem::path>;

MapFiles write_requested_sheets(const MapRequest& request, const std::set<MapKind>& kinds,
                                const render::MapContent& map, int threads) {
  render::SheetOrder order{.folder = request.folder,
                           .scopes = {request.scopes.begin(), request.scopes.end()},
                           .sectors = find_sectors(map.galaxy().sectors(), request.sectors),
                           .bind = request.bind,
                           .threads = threads};
  if (order.scopes.empty()) order.scopes = {render::Scope::sector};
  if (kinds.contains(MapKind::pdf)) order.formats.insert(render::PictureFormat::pdf);
  if (kinds.contains(MapKind::svg)) order.formats.insert(render::PictureFormat::svg);
  if (kinds.contains(MapKind::png)) order.formats.insert(render::PictureFormat::png);
  std::optional<Progress> progress;
  return render::write_sheets(map, order, [&](std::int64_t done, std::int64_t total) {
    if (!progress) progress.emplace("Drawing", total);
    progress->update(done);
  });
}

struct WrittenMaps {
  MapFiles sheets;
  MapFiles metadata;
  MapFiles atlas;
};

void list_map_files(const WrittenMaps& written, Format format) {
  Table table(format, {{"kind", "Kind"}, {"file", "File"}});
  for (const auto& file : written.sheets) table.row({"sheet", file.string()});
  for (const auto& file : written.metadata) table.row({"metadata", file.string()});
  for (const auto& file : written.atlas) table.row({"atlas", file.string()});
  table.finish();
}

void summarise_map_files(const WrittenMaps& written, const std::filesystem::path& folder) {
  const auto say = [](const MapFiles& files, const char* noun, const std::filesystem::path& place) {
    if (files.empty()) return;
    print_line(files.size() == 1 ? fmt::format("Wrote {}", files.front().string())
                                 : fmt::format("Wrote {} to {}", counted(std::ssize(files), noun),
                                               place.string()));
  };
  say(written.sheets, "map", folder);
  say(written.metadata, "metadata file", folder / "metadata");
  for (const auto& file : written.atlas) {
    print_line(fmt::format("Open {} in a browser to explore the atlas", file.string()));
  }
}

}  // namespace

void write_maps(const MapRequest& request, const render::MapContent& map, store::StoredRun& run,
                const Context& context) {
  std::set kinds(request.kinds.begin(), request.kinds.end());
  if (kinds.empty())
    kinds =
        request.sectors.empty() ? std::set{MapKind::pdf, MapKind::html} : std::set{MapKind::pdf};

  WrittenMaps written{write_requested_sheets(request, kinds, map, context.threads)};
  // A folder of their own keeps these from replacing the metadata that they were made from.
  if (kinds.contains(MapKind::xml)) {
    written.metadata = write_trade_metadata(map, request.folder / "metadata");
  }
  if (kinds.contains(MapKind::html)) {
    const trade::RouteBatch routes = store::main_routes(run, map.options().atlas_partners);
    written.atlas = {render::write_atlas(map, routes, request.folder / "atlas", context.threads)};
  }
  if (context.format == Format::table) {
    summarise_map_files(written, request.folder);
  } else {
    list_map_files(written, context.format);
  }
}

}  // namespace starlane::cli

#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/context.hpp"
#include "render/sheets.hpp"
#include "store/reading/stored_run.hpp"

namespace starlane::cli {

enum class MapKind { pdf, svg, png, html, xml };

/// The files that `starlane map` is to write.
struct MapRequest {
  std::filesystem::path folder = "maps";
  std::vector<MapKind> kinds;         ///< If empty, PDF; and HTML unless sectors are named.
  std::vector<render::Scope> scopes;  ///< Sectors if empty.
  std::vector<std::string> sectors;   ///< All if empty.
  bool bind = false;
};

/// Writes them with progress, and lists them on standard output. `map` shows `run`.
void write_maps(const MapRequest& request, const render::MapContent& map, store::StoredRun& run,
                const Context& context);

}  // namespace starlane::cli

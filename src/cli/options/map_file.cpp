#include "cli/options/map_file.hpp"

#include <fmt/core.h>

#include <string>

#include "render/sheets.hpp"

namespace starlane::cli {

void define_map_file(Command& command, MapFile& map, std::string_view what) {
  command.option("--map FILE", map, fmt::format("Draw {} as PDF, SVG or PNG", what)).take =
      [&map](const std::string& name) { render::format_of(map.emplace(name)); };
}

void draw_if_asked(const MapFile& map,
                   const std::function<void(const std::filesystem::path&)>& draw) {
  if (!map) return;
  draw(*map);
  note(fmt::format("Drew {}.", map->string()));
}

}  // namespace starlane::cli

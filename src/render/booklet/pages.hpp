#pragma once

#include <span>
#include <string>
#include <vector>

#include "render/drawing/scene.hpp"
#include "render/map_content.hpp"
#include "render/table_sheet.hpp"

/// The pages of a booklet that are not maps.
namespace starlane::render {

inline constexpr int sector_map_page = 2;
inline constexpr int key_page = 3;

/// A subsector that has worlds. It takes two pages.
struct Chapter {
  int subsector = 0;
  std::vector<WorldId> worlds;
  int first_page = 0;
};

/// Such as "32 worlds, with about 165 billion people".
std::string census_of(const Galaxy& galaxy, std::span<const WorldId> worlds);

/// The title, and the subsectors in their places as a table of contents.
Scene cover_of(const MapContent& map, const Sector& sector, std::span<const Chapter> chapters);

/// What each digit and code means that one of the worlds has.
TableSheet key_to(const Galaxy& galaxy, std::span<const WorldId> worlds);

TableSheet world_list_of(const MapContent& map, const Sector& sector, const Chapter& chapter);

}  // namespace starlane::render

#include "render/booklet/booklet.hpp"

#include <iterator>
#include <utility>
#include <vector>

#include "render/booklet/pages.hpp"
#include "render/sheet/blank_sheet.hpp"
#include "render/sheet/compose.hpp"

namespace starlane::render {
namespace {

std::vector<Chapter> chapters_of(const Galaxy& galaxy, const Sector& sector) {
  std::vector<Chapter> chapters;
  int page = key_page + 1;
  for (int index = 0; index < subsector_count; ++index) {
    Chapter chapter{.subsector = index, .first_page = page};
    for (const Hex hex : HexBlock::of_subsector(sector.position, index).hexes()) {
      if (const auto world = galaxy.world_at(hex)) chapter.worlds.push_back(*world);
    }
    if (chapter.worlds.empty()) continue;
    chapters.push_back(std::move(chapter));
    page += 2;
  }
  return chapters;
}

/// In the outer corner.
Text page_number(int page, Point size, const Theme& theme) {
  const double unit = unit_for(size);
  const bool is_left_page = page % 2 == 0;
  return {std::to_string(page),
          {is_left_page ? 19 * unit : size.x - (19 * unit), size.y - (17 * unit)},
          7 * unit,
          theme.ink};
}

}  // namespace

std::int64_t count_booklet_pages(const Galaxy& galaxy, const Sector& sector) {
  return key_page + (2 * std::ssize(chapters_of(galaxy, sector)));
}

void compose_booklet(const MapContent& map, const Sector& sector,
                     const std::function<void(const Scene&, Book::Level)>& take) {
  const std::vector<Chapter> chapters = chapters_of(map.galaxy(), sector);
  std::vector<WorldId> worlds;
  for (const Chapter& chapter : chapters)
    worlds.insert(worlds.end(), chapter.worlds.begin(), chapter.worlds.end());
  const auto add = [&](int page, Scene scene, Book::Level level) {
    scene.texts.push_back(page_number(page, scene.size, map.options().theme));
    take(scene, level);
  };
  using enum Book::Level;
  take(cover_of(map, sector, chapters), chapter);
  add(sector_map_page, compose(map, sector_view(map, sector)), section);
  add(key_page, compose(key_to(map.galaxy(), worlds), map.options()), section);
  for (const Chapter& each : chapters) {
    add(each.first_page, compose(map, subsector_view(map, sector, each.subsector)), chapter);
    add(each.first_page + 1, compose(world_list_of(map, sector, each), map.options()), section);
  }
}

std::string booklet_pdf(const MapContent& map, const Sector& sector, const Warn& warn,
                        const SheetProgress& progress) {
  const std::int64_t pages = count_booklet_pages(map.galaxy(), sector);
  std::int64_t done = 0;
  MissingLetters missing;
  Book book(sector.name);
  compose_booklet(map, sector, [&](const Scene& page, Book::Level level) {
    missing.look_at(page);
    book.add(page, level);
    if (progress) progress(++done, pages);
  });
  missing.report(warn);
  return book.finish();
}

}  // namespace starlane::render

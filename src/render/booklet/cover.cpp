#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "galaxy/facts.hpp"
#include "render/booklet/pages.hpp"
#include "render/drawing/typesetter.hpp"
#include "render/sheet/blank_sheet.hpp"
#include "render/sheet/legend.hpp"

namespace starlane::render {
namespace {

/// The subsectors as boxes in `room`, each with its stars, its name and its page.
void draw_contents(Scene& scene, const MapContent& map, const Sector& sector,
                   std::span<const Chapter> chapters, const Box& room) {
  const Theme& theme = map.options().theme;
  const Box whole = HexBlock::of_sector(sector.position).box();
  const double scale = std::min(room.width() / whole.width(), room.height() / whole.height());
  const auto on_page = [&](Point at) { return room.centre() + (at - whole.centre()) * scale; };
  Shape stars{.fill = theme.grid};
  Shape boxes{.stroke = Stroke{theme.ink, scale / 25}};
  for (int index = 0; index < subsector_count; ++index) {
    const Box box = HexBlock::of_subsector(sector.position, index).box();
    boxes.rings.push_back(
        Box::between(on_page({box.left, box.top}), on_page({box.right, box.bottom})).corners());
    const auto chapter = std::ranges::find(chapters, index, &Chapter::subsector);
    const bool is_empty = chapter == chapters.end();
    const auto write = [&](std::string words, double down, double size, Face face) {
      const Text text{std::move(words), on_page(box.centre() + Point{0, down}), size * scale,
                      is_empty ? theme.faint_ink : theme.ink, face};
      scene.texts.push_back(fitted(text, 0.9 * box.width() * scale, scene.font));
    };
    write(std::string(1, static_cast<char>('A' + index)), -1.1, 0.7, Face::regular);
    write(subsector_name(sector, index), 0.2, 0.95, Face::bold);
    write(is_empty ? "no worlds" : fmt::format("page {}", chapter->first_page), 1.3, 0.65,
          Face::regular);
    if (is_empty) continue;
    for (const WorldId id : chapter->worlds)
      stars.circles.push_back({on_page(centre_of(map.galaxy().worlds()[id].hex)), 0.11 * scale});
  }
  scene.furniture = {stars, boxes};
}

}  // namespace

Scene cover_of(const MapContent& map, const Sector& sector, std::span<const Chapter> chapters) {
  const Options& options = map.options();
  const Theme& theme = options.theme;
  Scene scene{sector.name, options.font, {options.paper.width, options.paper.height}, theme.paper};
  const double unit = unit_for(scene.size);
  Box room = Box::between({}, scene.size).grown(-48 * unit);
  const auto add_line = [&](const std::string& words, double size, Face face) {
    if (words.empty()) return;
    room.top += 1.5 * size * unit;
    const Text text{
        words, {room.centre().x, room.top - (0.45 * size * unit)}, size * unit, theme.ink, face};
    scene.texts.push_back(fitted(text, room.width(), scene.font));
  };
  std::vector<WorldId> worlds;
  for (const Chapter& chapter : chapters)
    worlds.insert(worlds.end(), chapter.worlds.begin(), chapter.worlds.end());
  add_line(sector.name, 42, Face::bold);
  add_line(census_of(map.galaxy(), worlds), 12, Face::regular);
  add_line(map.subject().caption, 9, Face::regular);
  add_line(fmt::format("The whole sector is on page {}, and the key to the lists on page {}.",
                       sector_map_page, key_page),
           9, Face::italic);

  Text credits{.text = credits_line({&sector}),
               .size = 7 * unit,
               .colour = theme.faint_ink,
               .align = Align::left,
               .wrap = room.width()};
  while (box_of(credits, scene.font).height() > room.height() / 6) credits.size *= 0.85;
  room.bottom -= box_of(credits, scene.font).height();
  credits.at = {room.left, room.bottom + credits.size};
  scene.texts.push_back(credits);
  draw_contents(scene, map, sector, chapters, room.grown(-14 * unit));
  return scene;
}

}  // namespace starlane::render

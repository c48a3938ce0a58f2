#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

#include "render/content/area_labels.hpp"
#include "render/drawing/letters.hpp"
#include "render/drawing/typesetter.hpp"
#include "render/sheet/layers/layers.hpp"
#include "render/sheet/margins.hpp"

namespace starlane::render {
namespace {

/// For tiles: in points, and in points a parsec.
constexpr double least_named_sector_width = 22;
constexpr double least_scale_for_labels = 6;

/// Moves of up to `reach` each way, the shortest first. Sliding along the line counts for less.
std::vector<Point> moves_within(double reach, double step) {
  const int steps = static_cast<int>(reach / step);
  std::vector<Point> moves;
  for (int x = -steps; x <= steps; x += 2) {
    for (int y = -steps; y <= steps; ++y) moves.push_back({x * step, y * step});
  }
  std::ranges::stable_sort(moves, {},
                           [](Point move) { return move.x * move.x + 4 * move.y * move.y; });
  return moves;
}

/// Looks for room in `bounds`, near at first and then further off and smaller.
/// Returns whether it found any.
bool write_near(Sheet& sheet, Text text, const Box& bounds, double parsecs) {
  const Box room = bounds.within(sheet.scene.frame);
  if (room.width() <= 0 || room.height() <= 0) return false;
  text = fitted(text, 0.9 * room.width(), sheet.scene.font);
  const double size = text.size;
  for (const auto& [reach, shrink] : {std::pair{0.5, 1.0}, {0.6, 0.85}, {1, 0.85}, {1, 0.7}}) {
    text.size = shrink * size;
    const auto moves = moves_within(reach * parsecs * sheet.scale, parsecs * sheet.scale / 60);
    if (sheet.write_where_free(text, moves, room)) return true;
  }
  return false;
}

Colour area_ink(const Sheet& sheet) { return mix(sheet.theme.faint_ink, sheet.theme.ink, 0.3); }

/// Writes the name in the top left corner of its area, or as near as there is room.
/// Returns false if there is none.
bool name_corner(Sheet& sheet, const std::string& name, const HexBlock& area, double size,
                 double parsecs) {
  const HexBlock shown = area.within(sheet.view.block);
  if (name.empty() || shown.empty()) return true;
  const Box box = sheet.on_page(shown.box()).within(sheet.scene.frame);
  const Text text{upper_case(name),
                  {box.left + (0.4 * size), box.top + (1.1 * size)},
                  size,
                  area_ink(sheet),
                  Face::spaced,
                  Align::left};
  return sheet.box_of(text).width() < 1.5 * box.width() && write_near(sheet, text, box, parsecs);
}

void name_divisions(Sheet& sheet, const Sector& sector) {
  const bool overview = sheet.detail() == Detail::overview;
  if (sheet.view.scope == Scope::subsector) return;
  if (sheet.view.scope != Scope::sector && sheet.sectors.size() > 1) {
    const double size =
        std::clamp(overview ? 1.7 * sheet.scale : 10 * sheet.pen(), 5.0, 9 * sheet.unit);
    name_corner(sheet, sector.name, HexBlock::of_sector(sector.position), size, overview ? 12 : 7);
  }
  if (sheet.view.radius) return;  // On a round map, they would pass for the names of worlds.
  std::string crowded;
  for (int index = 0; index < subsector_count && !overview; ++index) {
    const std::string& name = sector.subsector_names[index];
    const HexBlock block = HexBlock::of_subsector(sector.position, index);
    if (name_corner(sheet, name, block, std::min(6 * sheet.pen(), 6.5 * sheet.unit), 8)) continue;
    crowded += fmt::format("  ·  {:c} {}", 'A' + index, upper_case(name));
  }
  if (sheet.view.scope == Scope::sector && !crowded.empty())
    write_footnote(sheet, "Subsectors" + crowded);
}

void write_label(Sheet& sheet, const AreaLabel& label, const Box& room) {
  if (!sheet.view.block.contains(label.hex)) return;
  const double usual = (sheet.detail() == Detail::overview ? 9 : 6.8) * sheet.pen();
  if (usual * label.size < 4) return;
  const Text one_line{label.text, sheet.on_page(label.at),
                      label.size * std::min(usual, 9 * sheet.unit), label.colour, Face::italic};
  if (label.lines.size() > 1) {
    Text block = one_line;
    block.text = label.lines.front();
    block.lines_below.assign(label.lines.begin() + 1, label.lines.end());
    block.at.y -= (sheet.box_of(block).height() - sheet.box_of(one_line).height()) / 2;
    if (write_near(sheet, block, room, 4)) return;
  }
  // One line may yet fit between two rows of worlds.
  write_near(sheet, one_line, room, 4);
}

/// The name stays on or beside what it names. `territory` has a `label_hex`.
void name_territory(Sheet& sheet, const Territory& territory) {
  AreaLabel label = area_label(territory);
  label.colour = mix(label.colour, sheet.theme.ink, 0.2);
  HexBlock block{label.hex, label.hex};
  for (const Hex hex : territory.hexes) block = block.with(hex);
  write_label(sheet, label, sheet.on_page(block.grown(2).box()));
}

/// A polity that spans sectors is not named again this close to where it was.
constexpr Parsecs between_polity_names{60};

void name_polities(Sheet& sheet, SectorId sector, std::multimap<std::string, Hex>& named) {
  for (const Territory& territory : sheet.map.territories(sector)) {
    if (!territory.label_hex || !sheet.view.block.contains(*territory.label_hex)) continue;
    const auto [first, last] = named.equal_range(territory.name);
    const auto close_by = [&](const auto& earlier) {
      return distance(earlier.second, *territory.label_hex) < between_polity_names;
    };
    if (std::any_of(first, last, close_by)) continue;
    named.emplace(territory.name, *territory.label_hex);
    name_territory(sheet, territory);
  }
}

/// Where the line from `inside` to `outside` leaves `box`.
Point exit_from(const Box& box, Point inside, Point outside) {
  const Point way = outside - inside;
  double share = 1;
  if (way.x != 0) share = std::min(share, ((way.x < 0 ? box.left : box.right) - inside.x) / way.x);
  if (way.y != 0) share = std::min(share, ((way.y < 0 ? box.top : box.bottom) - inside.y) / way.y);
  return inside + way * share;
}

}  // namespace

void name_areas_in_place(Sheet& sheet) {
  if (!sheet.view.layers.area_names) return;
  const auto write = [&](const AreaLabel& label) {
    const double size = label.size * std::clamp(0.4 * sheet.scale, 4.5, 14.0);
    Text text{label.lines.front(), sheet.on_page(label.at), size, label.colour, Face::italic};
    text.lines_below.assign(label.lines.begin() + 1, label.lines.end());
    text.at.y += text.at.y - sheet.box_of(text).centre().y;
    sheet.scene.texts.push_back(text);
  };
  for (const SectorId id : sheet.sectors) {
    const Sector& sector = sheet.map.galaxy().sectors()[id];
    const Box box = sheet.on_page(HexBlock::of_sector(sector.position).box());
    if (sheet.detail() == Detail::overview && box.width() >= least_named_sector_width) {
      const Text name{upper_case(sector.name), box.centre(), std::min(box.width() / 6, 12.0),
                      area_ink(sheet), Face::spaced};
      sheet.write(fitted(name, 0.9 * box.width(), sheet.scene.font));
    }
    if (sheet.scale < least_scale_for_labels) continue;
    for (const auto* areas : {&sheet.map.territories(id), &sheet.map.regions(id)}) {
      for (const Territory& area : *areas) {
        if (area.label_hex) write(area_label(area));
      }
    }
    for (const MapLabel& label : sector.labels) write(area_label(label, sheet.theme));
  }
}

void name_areas(Sheet& sheet) {
  if (!sheet.view.layers.area_names) return;
  const auto& sectors = sheet.map.galaxy().sectors();
  for (const SectorId id : sheet.sectors) name_divisions(sheet, sectors[id]);
  std::multimap<std::string, Hex> named;
  for (const SectorId id : sheet.sectors) {
    name_polities(sheet, id, named);
    for (const Territory& region : sheet.map.regions(id)) {
      if (region.label_hex) name_territory(sheet, region);
    }
    for (const MapLabel& label : sectors[id].labels) {
      write_label(sheet, area_label(label, sheet.theme), sheet.scene.frame);
    }
  }
}

void name_exits(Sheet& sheet) {
  const FlowBands& flow_bands = sheet.map.flow_bands();
  const double size = 0.095 * sheet.scale;
  const std::vector<Point> moves = moves_within(4 * size, size / 4);
  std::set<Hex> named;
  const auto name_exit = [&](Hex a, Hex b) {
    const bool starts_here = sheet.view.block.contains(a);
    if (starts_here == sheet.view.block.contains(b)) return;
    const auto [here, there] = starts_here ? std::pair(a, b) : std::pair(b, a);
    if (!named.insert(there).second) return;
    const Box frame = sheet.scene.frame;
    const Point exit = exit_from(frame.grown(-size), sheet.on_page(here), sheet.on_page(there));
    sheet.write_where_free(
        {"to " + sheet.map.place_name(there), exit, size, area_ink(sheet), Face::italic}, moves,
        frame);
  };
  for (const Flow& flow : flow_bands.flows | std::views::reverse) {
    if (flow_bands.shows(flow)) name_exit(flow.a, flow.b);
  }
  for (const auto& [a, b] : sheet.map.subject().couriers.links) name_exit(a, b);
  if (!sheet.map.subject().is_plain) return;
  for (const SectorId id : sheet.sectors) {
    for (const ChartedRoute& route : sheet.map.galaxy().sectors()[id].routes) {
      if (charted_width(route) > 0) name_exit(route.from, route.to);
    }
  }
}

}  // namespace starlane::render

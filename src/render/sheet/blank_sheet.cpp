#include "render/sheet/blank_sheet.hpp"

#include <algorithm>
#include <cmath>

#include "render/sheet/legend.hpp"
#include "render/sheet/margins.hpp"

namespace starlane::render {
namespace {

/// In the sheet's units.
constexpr double paper_margin = 17;
constexpr double side_room = paper_margin + frame_margin;
constexpr double top_room = side_room + title_height;
/// Most legends need no more, so the sheets of a run have one scale and can be joined.
constexpr double usual_legend_height = 40;

/// In units a parsec. The seven hexes of a jump-1 would fill the page with huge letters.
constexpr double largest_round_scale = 115;

constexpr double a4_width = 595;
/// Parsecs shown beyond the block, where links can be seen to leave.
constexpr double surround = 0.5;

Point page_size(const Options& options, const View& view) {
  const Paper paper = view.scope == Scope::region ? options.poster_paper : options.paper;
  const Box box = view.block.box();
  const bool wide = !view.radius && box.width() > 1.05 * box.height();
  return wide ? Point{paper.height, paper.width} : Point{paper.width, paper.height};
}

/// What margins and legend leave of the page.
Box room_for_map(const Sheet& sheet, double legend_height) {
  const double side = side_room * sheet.unit;
  const Point page = sheet.scene.size;
  return {side, top_room * sheet.unit, page.x - side, page.y - side - legend_height};
}

/// Adds columns or rows, on each side in turn, until the block has the shape of `room`.
HexBlock filled_out(HexBlock block, const Box& room) {
  const auto too_narrow = [&] {
    const Box box = block.box().grown(surround);
    return box.width() * room.height() < box.height() * room.width();
  };
  const bool add_columns = too_narrow();
  std::int32_t& first = add_columns ? block.first.x : block.first.y;
  std::int32_t& last = add_columns ? block.last.x : block.last.y;
  while (too_narrow() == add_columns) {
    --first;
    if (too_narrow() == add_columns) ++last;
  }
  return block;
}

/// The box around `focus` and the sectors that `block` touches.
HexBlock charted_part(const HexBlock& block, HexBlock focus, const Galaxy& galaxy) {
  for (const Sector& sector : galaxy.sectors()) {
    const HexBlock whole = HexBlock::of_sector(sector.position);
    if (!whole.within(block).empty()) focus = focus.with(whole.first).with(whole.last);
  }
  return focus.grown(1);  // Room for the names of stops on the edge.
}

/// Slides a block off uncharted space, as far as there are sectors on the other side.
HexBlock slid_onto(const HexBlock& block, const HexBlock& charted) {
  const auto slide = [&](auto axis) {
    const int to_first = charted.first.*axis - block.first.*axis;
    const int to_last = charted.last.*axis - block.last.*axis;
    return std::clamp(0, std::min(to_first, to_last), std::max(to_first, to_last));
  };
  const int x = slide(&Hex::x);
  const int y = slide(&Hex::y);
  return {{block.first.x + x, block.first.y + y}, {block.last.x + x, block.last.y + y}};
}

/// In parsecs. A round map reaches to the corners of its outermost hexes, and no further.
Box shown_by(const View& view) {
  if (!view.radius) return view.block.box().grown(surround);
  const double radius = view.radius->value;
  const Point half = Point{(radius + (2.0 / 3)) * column_pitch, radius + 0.5} * 1.01;
  return Box::between(centre_of(view.middle()) - half, centre_of(view.middle()) + half);
}

void fit_frame(Sheet& sheet, const Box& room) {
  const Box shown = shown_by(sheet.view);
  sheet.scale = std::min(room.width() / shown.width(), room.height() / shown.height());
  if (sheet.view.radius) sheet.scale = std::min(sheet.scale, largest_round_scale * sheet.unit);
  sheet.origin = room.centre() - shown.centre() * sheet.scale;
  // Title and legend are as wide as the frame, so it stays wide around a narrow region.
  Box& frame = sheet.scene.frame = sheet.on_page(shown);
  frame.left = std::min(frame.left, room.left + (room.width() / 5));
  frame.right = std::max(frame.right, room.right - (room.width() / 5));
}

/// Cuts off the paper that a poster or the map of a reach does not need.
void trim_page(Sheet& sheet, double legend_height) {
  const double side = side_room * sheet.unit;
  Box& frame = sheet.scene.frame;
  const Point move = Point{side, top_room * sheet.unit} - Point{frame.left, frame.top};
  sheet.origin = sheet.origin + move;
  frame = frame.moved(move);
  sheet.scene.size = {frame.right + side, frame.bottom + side + legend_height};
}

}  // namespace

void find_sectors(Sheet& sheet) {
  const auto& sectors = sheet.map.galaxy().sectors();
  sheet.sectors.clear();
  for (const SectorId id : sectors.ids()) {
    const Box box = sheet.on_page(HexBlock::of_sector(sectors[id].position).box());
    if (box.overlaps(sheet.scene.frame)) sheet.sectors.push_back(id);
  }
}

void find_worlds(Sheet& sheet) {
  const auto& worlds = sheet.map.galaxy().worlds();
  for (const WorldId id : worlds.ids()) {
    if (sheet.view.shows(worlds[id].hex)) sheet.worlds.push_back(id);
  }
}

void cut_round(Sheet& sheet, Parsecs radius) {
  const View& view = sheet.view;
  sheet.scene.outline = sheet.on_page(rings_around(hexes_around(view.middle(), radius))).front();
  const Point half{0.44, 0.5};
  for (const Hex hex : view.block.grown(1).hexes()) {
    if (view.shows(hex)) continue;
    sheet.taken.add(sheet.on_page(Box::between(centre_of(hex) - half, centre_of(hex) + half)));
  }
}

double unit_for(Point page) { return std::pow(std::min(page.x, page.y) / a4_width, 0.85); }

Sheet blank_sheet(const MapContent& map, const View& view) {
  const Options& options = map.options();
  const Point page = page_size(options, view);
  Sheet sheet{map, options.theme, view, {view.title, options.font, page, options.theme.paper}};
  sheet.unit = unit_for(page);

  double room = usual_legend_height * sheet.unit;
  if (view.focus) {
    const HexBlock wide = filled_out(view.block, room_for_map(sheet, room));
    HexBlock& block = sheet.view.block =
        slid_onto(wide, charted_part(wide, *view.focus, map.galaxy()));
    if (view.scope == Scope::reach)
      block = block.within(charted_part(block, *view.focus, map.galaxy()));
  }

  // A taller legend makes the frame narrower, which may make the legend taller again.
  Panel legend;
  do {
    room = std::max(room, legend.height);
    fit_frame(sheet, room_for_map(sheet, room));
    find_sectors(sheet);
    legend = legend_of(sheet);
  } while (legend.height > room);

  if (view.scope == Scope::region || view.scope == Scope::jump || view.scope == Scope::reach)
    trim_page(sheet, legend.height);
  const Box frame = sheet.scene.frame;
  sheet.scene.outline = frame.corners();
  if (view.radius) cut_round(sheet, *view.radius);
  legend.put_on(sheet.scene, {frame.left, frame.bottom + (frame_margin * sheet.unit)});

  find_worlds(sheet);
  return sheet;
}

}  // namespace starlane::render

#include "render/sheet/layout.hpp"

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

constexpr double a4_width = 595;
/// Parsecs shown beyond the block, where links can be seen to leave.
constexpr double surround = 0.5;

Point page_size(const Options& options, const View& view) {
  const Paper paper = view.scope == Scope::region ? options.poster_paper : options.paper;
  const Box box = view.block.box();
  const bool wide = box.width() > 1.05 * box.height();
  return wide ? Point{paper.height, paper.width} : Point{paper.width, paper.height};
}

/// Gives the map all the room that margins and legend leave on the page.
void fit_frame(Sheet& sheet, Point page, double legend_height) {
  const double unit = sheet.unit;
  const Box room{side_room * unit, top_room * unit, page.x - (side_room * unit),
                 page.y - (side_room * unit) - std::min(legend_height, page.y / 2)};
  const Box shown = sheet.view.block.box().grown(surround);
  sheet.scale = std::min(room.width() / shown.width(), room.height() / shown.height());
  sheet.origin = room.centre() - shown.centre() * sheet.scale;
  sheet.scene.frame = sheet.view.scope == Scope::route ? room : sheet.on_page(shown);
}

void find_sectors(Sheet& sheet) {
  const auto& sectors = sheet.chart.galaxy().sectors();
  sheet.sectors.clear();
  for (const SectorId id : sectors.ids()) {
    const Box box = sheet.on_page(HexBlock::of_sector(sectors[id].position).box());
    if (box.overlaps(sheet.scene.frame)) sheet.sectors.push_back(id);
  }
}

/// Widens the block to all hexes that lie whole in the frame.
void fill_frame(Sheet& sheet) {
  const Box frame = sheet.scene.frame.grown(-0.2 * sheet.scale);
  HexBlock& block = sheet.view.block;
  const auto fits = [&](const HexBlock& wider) {
    return frame.contains(sheet.on_page(wider.box().grown(0.25)));
  };
  for (const Hex step : {Hex{1, 0}, Hex{0, 1}}) {
    const auto widened = [&] {
      return block.with({block.first.x - step.x, block.first.y - step.y})
          .with({block.last.x + step.x, block.last.y + step.y});
    };
    while (fits(widened())) block = widened();
  }
}

/// Cuts off the paper that a poster does not need.
void trim_page(Sheet& sheet, double legend_height) {
  const double side = side_room * sheet.unit;
  Box& frame = sheet.scene.frame;
  const Point move = Point{side, top_room * sheet.unit} - Point{frame.left, frame.top};
  sheet.origin = sheet.origin + move;
  frame = frame.moved(move);
  sheet.scene.size = {frame.right + side, frame.bottom + side + legend_height};
}

}  // namespace

Sheet lay_out_sheet(const Chart& chart, const View& view) {
  const Options& options = chart.options();
  const Point page = page_size(options, view);
  Sheet sheet{chart, options.theme, view, {view.title, options.font, page, options.theme.paper}};
  sheet.unit = std::pow(std::min(page.x, page.y) / a4_width, 0.85);

  // A taller legend makes the frame narrower, which may make the legend taller again.
  Panel legend;
  double room = usual_legend_height * sheet.unit;
  do {
    room = std::max(room, legend.height);
    fit_frame(sheet, page, room);
    find_sectors(sheet);
    legend = legend_of(sheet);
  } while (legend.height > room);

  if (view.scope == Scope::route) fill_frame(sheet);
  if (view.scope == Scope::region) trim_page(sheet, legend.height);
  const Box frame = sheet.scene.frame;
  legend.put_on(sheet.scene, {frame.left, frame.bottom + (frame_margin * sheet.unit)});

  const auto& worlds = chart.galaxy().worlds();
  for (const WorldId id : worlds.ids()) {
    if (sheet.view.block.contains(worlds[id].hex)) sheet.worlds.push_back(id);
  }
  return sheet;
}

}  // namespace starlane::render

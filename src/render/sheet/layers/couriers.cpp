#include "render/sheet/layers/couriers.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

bool has_trade(const Sheet& sheet) { return !sheet.map.flow_bands().bands.empty(); }

/// The links that the frame may show, each with the width of the trade that is drawn over it.
std::map<std::pair<Hex, Hex>, double> courier_links_on(const Sheet& sheet) {
  std::map<std::pair<Hex, Hex>, double> links;
  for (const auto& [a, b] : sheet.map.subject().couriers.links) {
    if (sheet.may_show_jump(a, b)) links.emplace(std::pair(a, b), 0);
  }
  if (links.empty()) return links;
  const FlowBands& trade = sheet.map.flow_bands();
  for (const Flow& flow : trade.flows) {
    const auto link = trade.shows(flow) ? links.find({flow.a, flow.b}) : links.end();
    if (link != links.end()) link->second = band_stroke(sheet, trade.bands[flow.band]).width;
  }
  return links;
}

}  // namespace

void draw_couriers(Sheet& sheet) {
  std::map<Stroke, Shape> shapes;
  for (const auto& [ends, trade_width] : courier_links_on(sheet)) {
    const auto [a, b] = ends;
    Stroke stroke = courier_stroke(sheet);
    stroke.width += trade_width;
    const Line line = sheet.course_on_page(a, b);
    sheet.take_line(line, stroke);
    shapes.try_emplace(stroke, Shape{.stroke = stroke}).first->second.lines.push_back(line);
  }
  if (shapes.empty()) return;
  for (auto& [stroke, shape] : shapes) sheet.scene.map.push_back(std::move(shape));

  std::vector<Point> hubs;
  for (const Hex hub : sheet.map.subject().couriers.hubs) {
    if (sheet.view.shows(hub)) hubs.push_back(sheet.on_page(hub));
  }
  const double parsecs = sheet.detail() == Detail::close ? 0.21 : 0.38;
  sheet.scene.map.push_back(
      hub_marks(sheet, hubs, std::max(parsecs * sheet.scale, 3 * sheet.pen())));
}

bool shows_couriers(const Sheet& sheet) {
  return std::ranges::any_of(sheet.map.subject().couriers.links, [&](const auto& ends) {
    return sheet.view.shows_part_of(ends.first, ends.second);
  });
}

Stroke courier_stroke(const Sheet& sheet) {
  const Theme& theme = sheet.theme;
  if (has_trade(sheet))
    return {behind_route(sheet, mix(theme.paper, theme.couriers, 0.5)), 2.2 * sheet.pen()};
  return {behind_route(sheet, theme.couriers), 1.3 * sheet.pen()};
}

Shape hub_marks(const Sheet& sheet, const std::vector<Point>& centres, double radius) {
  Shape marks{.fill = mix(sheet.theme.paper, sheet.theme.couriers, 0.3),
              .stroke = Stroke{behind_route(sheet, sheet.theme.couriers), radius / 8}};
  marks.circles.reserve(centres.size());
  for (const Point centre : centres) marks.circles.push_back({centre, radius});
  return marks;
}

}  // namespace starlane::render

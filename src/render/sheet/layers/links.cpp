#include <algorithm>
#include <map>
#include <set>

#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

/// The width of the line that joins two hexes, the earlier first.
using LinkWidths = std::map<std::pair<Hex, Hex>, double>;

LinkWidths draw_trade(Sheet& sheet) {
  LinkWidths widths;
  const FlowBands& flow_bands = sheet.map.flow_bands();
  std::map<std::size_t, Shape> shapes;
  for (const Flow& flow : flow_bands.flows) {
    if (!flow_bands.shows(flow) || !sheet.may_show_jump(flow.a, flow.b)) continue;
    const Stroke stroke = band_stroke(sheet, flow_bands.bands[flow.band]);
    Shape& shape = shapes.try_emplace(flow.band, Shape{.stroke = stroke}).first->second;
    sheet.take_line(shape.lines.emplace_back(sheet.course_on_page(flow.a, flow.b)), stroke);
    widths[{flow.a, flow.b}] = stroke.width;
  }
  std::multimap<double, Shape> by_width;
  for (auto& [band, shape] : shapes)
    by_width.emplace(flow_bands.bands[band].width, std::move(shape));
  for (auto& [width, shape] : by_width) sheet.scene.map.push_back(std::move(shape));
  return widths;
}

/// Where a link already joins its ends, a route runs beside it.
void draw_charted_routes(Sheet& sheet, const LinkWidths& links) {
  std::map<Stroke, Shape> shapes;
  std::set<std::pair<Hex, Hex>> drawn;  // Both sectors list a route that crosses their edge.
  for (const Sector& sector : sheet.map.galaxy().sectors()) {
    for (const ChartedRoute& route : sector.routes) {
      if (!sheet.may_show_jump(route.from, route.to) || route.from == route.to) continue;
      const std::pair<Hex, Hex> ends = std::minmax(route.from, route.to);
      if (charted_width(route) == 0 || !drawn.insert(ends).second) continue;
      const Stroke stroke = charted_stroke(sheet, route);
      Shape& shape = shapes.try_emplace(stroke, Shape{.stroke = stroke}).first->second;
      Line& line = shape.lines.emplace_back(sheet.course_on_page(ends.first, ends.second));
      if (const auto link = links.find(ends); link != links.end()) {
        const double aside = ((link->second + stroke.width) / 2) + (0.33 * sheet.pen());
        const Point move = (line.back() - line.front()).unit().left() * aside;
        for (Point& point : line) point = point + move;
      }
      sheet.take_line(line, stroke);
    }
  }
  for (auto& [stroke, shape] : shapes) sheet.scene.map.push_back(std::move(shape));
}

Line arrowhead(const Line& course, double size) {
  const Point middle = course[course.size() / 2];
  const Point ahead = (course.back() - course.front()).unit() * size;
  return {middle + ahead * 1.2, middle - ahead + ahead.left(), middle - ahead * 0.5,
          middle - ahead - ahead.left()};
}

void draw_highlight(Sheet& sheet) {
  const std::vector<Hex>& stops = sheet.map.subject().route;
  const Stroke stroke = route_stroke(sheet);
  std::vector<Line> jumps;
  Shape arrows{.fill = stroke.colour, .stroke = Stroke{sheet.theme.paper, stroke.width / 5}};
  std::set<std::pair<Hex, Hex>> flown;
  for (std::size_t i = 1; i < stops.size(); ++i) flown.emplace(stops[i - 1], stops[i]);
  for (const auto& [from, to] : flown) {
    // A jump that is flown both ways is one line, without an arrow.
    const bool both_ways = flown.contains({to, from});
    if (!sheet.may_show_jump(from, to) || (both_ways && to < from)) continue;
    const Line& jump = jumps.emplace_back(sheet.course_on_page(from, to));
    sheet.take_line(jump, stroke);
    if (!both_ways && (jump.back() - jump.front()).length() > 9 * stroke.width) {
      arrows.rings.push_back(arrowhead(jump, 1.5 * stroke.width));
    }
  }
  auto& shapes = sheet.scene.map;
  shapes.push_back({.lines = jumps, .stroke = Stroke{sheet.theme.paper, 1.7 * stroke.width}});
  shapes.push_back({.lines = jumps, .stroke = stroke});
  shapes.push_back(std::move(arrows));
}

void mark_waypoints(Sheet& sheet) {
  std::vector<Point> centres;
  for (const Hex hex : sheet.map.waypoints()) centres.push_back(sheet.on_page(hex));
  if (centres.empty()) return;
  sheet.scene.map.push_back(
      waypoint_marks(centres, std::max(sheet.scale, 11 * sheet.unit), sheet.theme));
}

}  // namespace

void draw_links(Sheet& sheet) {
  const LinkWidths links = draw_trade(sheet);
  if (sheet.view.layers.charted_routes) draw_charted_routes(sheet, links);
  mark_waypoints(sheet);
  draw_highlight(sheet);
}

}  // namespace starlane::render

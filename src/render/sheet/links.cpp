#include <algorithm>
#include <map>
#include <set>

#include "render/sheet/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {
namespace {

bool crosses_frame(const Sheet& sheet, Hex a, Hex b) {
  return Box::between(sheet.on_page(a), sheet.on_page(b)).grown(1).overlaps(sheet.scene.frame);
}

void draw_trade(Sheet& sheet) {
  const Network& network = sheet.chart.network();
  std::map<std::size_t, Shape> shapes;
  for (const Flow& flow : network.flows) {
    if (!network.shows(flow) || !crosses_frame(sheet, flow.a, flow.b)) continue;
    const Stroke stroke = band_stroke(sheet, network.bands[flow.band]);
    Shape& shape = shapes.try_emplace(flow.band, Shape{.stroke = stroke}).first->second;
    shape.lines.push_back({sheet.on_page(flow.a), sheet.on_page(flow.b)});
    sheet.lines.add(sheet.on_page(flow.a), sheet.on_page(flow.b), stroke.width);
  }
  std::multimap<double, Shape> by_width;
  for (auto& [band, shape] : shapes) by_width.emplace(network.bands[band].width, std::move(shape));
  for (auto& [width, shape] : by_width) sheet.scene.map.push_back(std::move(shape));
}

void draw_charted_routes(Sheet& sheet) {
  std::map<Colour, Shape> shapes;
  std::set<std::pair<Hex, Hex>> drawn;  // Both sectors list a route that crosses their edge.
  for (const Sector& sector : sheet.chart.galaxy().sectors()) {
    for (const ChartedRoute& route : sector.routes) {
      if (!crosses_frame(sheet, route.from, route.to) || route.from == route.to) continue;
      if (!drawn.insert(std::minmax(route.from, route.to)).second) continue;
      const Colour colour = charted_colour(route, sheet.theme);
      Shape& shape =
          shapes.try_emplace(colour, Shape{.stroke = charted_stroke(sheet, colour)}).first->second;
      shape.lines.push_back({sheet.on_page(route.from), sheet.on_page(route.to)});
    }
  }
  for (auto& [colour, shape] : shapes) sheet.scene.map.push_back(std::move(shape));
}

void draw_highlight(Sheet& sheet) {
  const Stroke stroke = route_stroke(sheet);
  Line path;
  Shape arrows{.fill = stroke.colour, .stroke = Stroke{sheet.theme.paper, stroke.width / 5}};
  for (const Hex stop : sheet.chart.subject().route) {
    const Point to = sheet.on_page(stop);
    const Point from = path.empty() ? to : path.back();
    path.push_back(to);
    if (!Box::between(from, to).grown(1).overlaps(sheet.scene.frame)) continue;
    sheet.lines.add(from, to, stroke.width);
    if ((to - from).length() < 9 * stroke.width) continue;
    const Point middle = (from + to) * 0.5;
    const Point ahead = (to - from).unit() * (1.5 * stroke.width);
    arrows.rings.push_back({middle + ahead * 1.2, middle - ahead + ahead.left(),
                            middle - ahead * 0.5, middle - ahead - ahead.left()});
  }
  auto& map = sheet.scene.map;
  map.push_back({.lines = {path}, .stroke = Stroke{sheet.theme.paper, 1.7 * stroke.width}});
  map.push_back({.lines = {path}, .stroke = stroke});
  map.push_back(std::move(arrows));
}

}  // namespace

void draw_links(Sheet& sheet) {
  draw_trade(sheet);
  draw_charted_routes(sheet);
  if (!sheet.chart.subject().route.empty()) draw_highlight(sheet);
}

}  // namespace starlane::render

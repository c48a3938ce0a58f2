#include <algorithm>
#include <iterator>
#include <vector>

#include "render/content/course.hpp"
#include "render/sheet/layers/layers.hpp"
#include "render/sheet/symbols.hpp"

namespace starlane::render {

void mark_changed_hexes(Sheet& sheet) {
  // In an overview, a mark the size of its hex would be lost behind the dot.
  const double size = std::max(sheet.scale, 9 * sheet.pen());
  for (const ChangeMark& mark : change_marks()) {
    std::vector<Point> centres;
    for (const Hex hex : sheet.map.subject().changes.*mark.hexes) {
      if (!sheet.view.shows(hex)) continue;
      centres.push_back(sheet.on_page(hex));
      if (sheet.detail() == Detail::overview) continue;
      for (const auto* lines : {&mark.lines, &mark.bold_lines}) {
        for (const Line& line : *lines) {
          sheet.take_line(placed(line, centres.back(), size), {.width = sheet.pen() / 2});
        }
      }
    }
    if (centres.empty()) continue;
    std::ranges::move(change_shapes(mark, centres, size, sheet.theme),
                      std::back_inserter(sheet.scene.map));
  }
}

void mark_cuts(Sheet& sheet) {
  const double pen = std::max(sheet.pen(), 0.7);
  for (const auto& [a, b] : sheet.map.subject().changes.cuts) {
    if (!sheet.view.shows_part_of(a, b)) continue;
    const Line course = placed(cut_course(sheet.map.galaxy(), a, b), sheet.origin, sheet.scale);
    std::ranges::move(cut_shapes(course, pen, sheet.theme), std::back_inserter(sheet.scene.map));
    sheet.take_line(course, {.width = pen});
    sheet.lines.add(Box::around(course[course.size() / 2], 2.5 * pen));
  }
}

}  // namespace starlane::render

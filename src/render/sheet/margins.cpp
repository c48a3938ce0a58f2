#include "render/sheet/margins.hpp"

#include <algorithm>
#include <array>

#include "render/drawing/letters.hpp"
#include "render/drawing/typesetter.hpp"
#include "text/numbers.hpp"

namespace starlane::render {
namespace {

void name_sides(Sheet& sheet) {
  struct Side {
    const char* direction;
    Point at;
    Turn turn;
  };
  const Box frame = sheet.scene.frame;
  const auto [x, y] = frame.centre();
  const double gap = 2.8 * sheet.unit;
  const double size = 5.6 * sheet.unit;
  const std::array<Side, 4> sides{{{"Coreward", {x, frame.top - gap}, Turn::none},
                                   {"Trailing", {frame.right + gap, y}, Turn::downward},
                                   {"Rimward", {x, frame.bottom + gap + (0.72 * size)}, Turn::none},
                                   {"Spinward", {frame.left - gap, y}, Turn::upward}}};
  for (std::size_t side = 0; side < sides.size(); ++side) {
    const auto& [direction, at, turn] = sides[side];
    const std::string& beyond = sheet.view.beyond[side];
    const Text text{upper_case(beyond.empty() ? direction : direction + (" · " + beyond)),
                    at,
                    size,
                    mix(sheet.theme.faint_ink, sheet.theme.ink, beyond.empty() ? 0 : 0.6),
                    Face::spaced,
                    Align::centre,
                    1,
                    turn};
    const double room = turn == Turn::none ? frame.width() : frame.height();
    sheet.scene.texts.push_back(fitted(text, room, sheet.scene.font));
  }
}

/// The most parsecs, of 1, 2, 5, 10, 20 and so on, that `width` has room for.
int round_parsecs(double width, double scale) {
  int parsecs = 1;
  for (int step = 0;; ++step) {
    const int next = step % 3 == 1 ? parsecs * 5 / 2 : parsecs * 2;
    if (next * scale > width) return parsecs;
    parsecs = next;
  }
}

/// Ends at `end`, and returns where it starts.
double draw_scale_bar(Sheet& sheet, Point end) {
  const double unit = sheet.unit;
  const int parsecs = round_parsecs(90 * unit, sheet.scale);
  const int parts = parsecs <= 2 ? parsecs : 5;
  const double left = end.x - (parsecs * sheet.scale);
  const double part_width = (end.x - left) / parts;
  for (int part = 0; part < parts; ++part) {
    const double x = left + (part * part_width);
    sheet.scene.furniture.push_back(
        {.rings = {Box{x, end.y - (2 * unit), x + part_width, end.y}.corners()},
         .fill = part % 2 == 0 ? sheet.theme.ink : sheet.theme.paper,
         .stroke = Stroke{sheet.theme.ink, 0.35 * unit}});
  }
  sheet.scene.texts.push_back({text::counted(parsecs, "parsec"),
                               {end.x, end.y - (4.5 * unit)},
                               5.4 * unit,
                               sheet.theme.ink,
                               Face::regular,
                               Align::right});
  return std::min(left, end.x - (30 * unit));
}

void write_title(Sheet& sheet, Point at, double width) {
  const double unit = sheet.unit;
  const std::string& font = sheet.scene.font;
  const Text title =
      fitted({sheet.view.title, at, 22 * unit, sheet.theme.ink, Face::bold, Align::left},
             0.64 * width, font);
  sheet.scene.texts.push_back(title);

  const double taken = sheet.box_of(title).width() + (9 * unit);
  Text line{{},
            at + Point{taken, 0},
            6.6 * unit,
            mix(sheet.theme.faint_ink, sheet.theme.ink, 0.5),
            Face::regular,
            Align::left};
  for (const std::string& words : {sheet.map.subject().caption, sheet.view.subtitle}) {
    if (words.empty()) continue;
    line.text = words;
    sheet.scene.texts.push_back(fitted(line, width - taken, font));
    line.at.y -= 8.6 * unit;
  }
}

}  // namespace

void draw_margins(Sheet& sheet) {
  const Box frame = sheet.scene.frame;
  sheet.scene.furniture.push_back(
      {.rings = {sheet.scene.outline},
       .stroke = Stroke{sheet.theme.ink, (sheet.view.radius ? 1.6 : 0.7) * sheet.unit}});
  name_sides(sheet);
  const double baseline = frame.top - ((frame_margin + 5.5) * sheet.unit);
  const double bar_left =
      sheet.view.radius ? frame.right : draw_scale_bar(sheet, {frame.right, baseline});
  write_title(sheet, {frame.left, baseline}, bar_left - frame.left - (8 * sheet.unit));
}

void write_footnote(Sheet& sheet, const std::string& words) {
  const Box frame = sheet.scene.frame;
  const Text note{words,
                  {frame.left, sheet.scene.size.y - (11 * sheet.unit)},
                  5.4 * sheet.unit,
                  sheet.theme.ink,
                  Face::regular,
                  Align::left};
  sheet.scene.texts.push_back(fitted(note, frame.width(), sheet.scene.font));
}

}  // namespace starlane::render

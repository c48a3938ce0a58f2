#include "render/sheet/sheet.hpp"

#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "render/content/course.hpp"
#include "render/drawing/typesetter.hpp"

namespace starlane::render {
namespace {

/// In points a parsec. Below `standard_scale`, names would be too small to print.
constexpr double standard_scale = 14;
constexpr double close_scale = 42;
constexpr double sector_sheet_scale = 17;

/// The box with pointed ends, which look at home among hexes.
Line plate_under(const Box& box) {
  const auto [left, top, right, bottom] = box;
  const double point = box.height() / 3.5;
  const double y = box.centre().y;
  return {{left, top},     {right, top},   {right + point, y},
          {right, bottom}, {left, bottom}, {left - point, y}};
}

}  // namespace

Detail Sheet::detail() const {
  if (scale < standard_scale) return Detail::overview;
  return scale < close_scale ? Detail::standard : Detail::close;
}

double Sheet::pen() const {
  // A large overview is looked at from further away.
  const double boldness = detail() == Detail::overview ? std::pow(unit, 0.3) : 1;
  return boldness * std::pow(scale / sector_sheet_scale, 0.6);
}

Box Sheet::on_page(const Box& parsecs) const {
  return Box::between(on_page(Point{parsecs.left, parsecs.top}),
                      on_page(Point{parsecs.right, parsecs.bottom}));
}

std::vector<Line> Sheet::on_page(std::vector<Line> parsecs) const {
  for (Line& line : parsecs) line = placed(std::move(line), origin, scale);
  return parsecs;
}

Box Sheet::box_of(const Text& text) const { return render::box_of(text, scene.font); }

bool Sheet::may_show_jump(Hex from, Hex to) const {
  return Box::between(on_page(from), on_page(to)).grown(scale).overlaps(scene.frame);
}

Line Sheet::course_on_page(Hex from, Hex to) const {
  const double bow = detail() == Detail::overview ? 0 : bow_of(map.galaxy(), from, to);
  return placed(course_of(from, to, bow), origin, scale);
}

void Sheet::cover_lines(const Box& box) {
  if (!lines.is_free(box)) plates.push_back(plate_under(box));
}

void Sheet::take_line(const Line& line, const Stroke& stroke) {
  for (std::size_t i = 1; i < line.size(); ++i) lines.add(line[i - 1], line[i], stroke.width);
}

void Sheet::write(const Text& text) {
  const Box box = box_of(text);
  taken.add(box);
  cover_lines(box);
  scene.texts.push_back(text);
}

void Sheet::write_where_clearest(Text text, const std::vector<Point>& moves) {
  const Box box = box_of(text);
  const Point at = text.at;
  double least_hidden = lines.area_taken(box) / 2;
  for (const Point move : moves) {
    const double hidden = lines.area_taken(box.moved(move));
    if (hidden >= least_hidden || !taken.is_free(box.moved(move))) continue;
    least_hidden = hidden;
    text.at = at + move;
  }
  write(text);
}

bool Sheet::write_where_free(Text text, const std::vector<Point>& moves, const Box& bounds) {
  const Box box = box_of(text).grown(0.1 * text.size);
  // The last move is as bad as hiding this much of the links.
  const double worst_move = 0.5 * text.size * text.size;
  std::optional<Point> chosen;
  double least_harm = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < moves.size(); ++i) {
    const double way =
        worst_move * std::sqrt(static_cast<double>(i) / static_cast<double>(moves.size()));
    if (way >= least_harm) break;
    const Box place = box.moved(moves[i]);
    if (!bounds.contains(place) || !taken.is_free(place)) continue;
    if (const double harm = way + lines.area_taken(place); harm < least_harm) {
      least_harm = harm;
      chosen = moves[i];
    }
  }
  if (!chosen) return false;
  text.at = text.at + *chosen;
  write(text);
  return true;
}

}  // namespace starlane::render

#include "render/drawing/painter.hpp"

#include <algorithm>
#include <array>
#include <numbers>

#include "render/drawing/culling.hpp"
#include "render/drawing/typesetter.hpp"

namespace starlane::render {

/// Glyphs of one look, for one call of Cairo.
struct GlyphBatch {
  struct Look {
    std::shared_ptr<cairo_font_face_t> font;
    double width;
    double height;
    Turn turn;
    Colour colour;
    friend bool operator==(const Look&, const Look&) = default;
  } look;
  Glyphs all;
  Box reach;  ///< No glyph inks anything outside it.
};

namespace {

/// How far from its origin a glyph is taken to reach at most, in ems.
constexpr double largest_glyph = 3;

void set_colour(cairo_t* cairo, Colour colour) {
  cairo_set_source_rgba(cairo, colour.red, colour.green, colour.blue, colour.opacity);
}

void trace(cairo_t* cairo, const Line& line) {
  cairo_new_sub_path(cairo);
  for (const auto [x, y] : line) cairo_line_to(cairo, x, y);
}

/// Holds all that can now be painted on.
Box window_of(cairo_t* cairo) {
  Box window;
  cairo_clip_extents(cairo, &window.left, &window.top, &window.right, &window.bottom);
  return window;
}

/// Keeps the path.
void stroke_path(cairo_t* cairo, const Stroke& stroke) {
  const auto& [colour, width, dash, gap] = stroke;
  const std::array pattern{dash, (gap > 0 ? gap : dash / 2) + width};
  cairo_set_dash(cairo, pattern.data(), dash > 0 ? 2 : 0, 0);
  cairo_set_line_width(cairo, width);
  set_colour(cairo, colour);
  cairo_stroke_preserve(cairo);
}

/// Whether the shape is only discs of one size, which hide what is below them, with or without
/// an unbroken rim.
bool is_of_plain_discs(const Shape& shape) {
  if (shape.circles.empty() || !shape.lines.empty() || !shape.rings.empty()) return false;
  if (!shape.fill || shape.fill->opacity < 1) return false;
  const double radius = shape.circles.front().radius;
  const auto& rim = shape.stroke;
  if (rim && (rim->dash > 0 || rim->colour.opacity < 1 || rim->width >= radius)) return false;
  return std::ranges::all_of(shape.circles, [&](Circle circle) { return circle.radius == radius; });
}

/// A dot of a round pen is 4 numbers in a file, and a circle 26. A rim is a larger dot below.
void paint_as_dots(cairo_t* cairo, const Shape& discs, Colour fill, const Box& window) {
  // Some viewers skip a line of no length. Cairo counts in 256ths.
  constexpr Point nudge{0.004, 0.004};
  for (const auto& [centre, radius] : discs.circles) {
    if (!Box::around(centre, radius).overlaps(window)) continue;
    cairo_new_sub_path(cairo);
    for (const auto [x, y] : {centre - nudge, centre + nudge}) cairo_line_to(cairo, x, y);
  }
  if (cairo_has_current_point(cairo) == 0) return;
  const double across = 2 * discs.circles.front().radius;
  const double rim = discs.stroke ? discs.stroke->width : 0;
  if (discs.stroke) stroke_path(cairo, {discs.stroke->colour, across + rim});
  stroke_path(cairo, {fill, across - rim});
  cairo_new_path(cairo);
}

void paint_shape(cairo_t* cairo, const Shape& shape) {
  const Box window = window_of(cairo).grown(shape.stroke ? shape.stroke->width : 0);
  if (shape.fill && is_of_plain_discs(shape)) {
    paint_as_dots(cairo, shape, *shape.fill, window);
    return;
  }
  // A shorter line would have its dashes elsewhere.
  const bool dashed = shape.stroke && shape.stroke->dash > 0;
  Line kept;
  const auto trace_in_sight = [&](const Line& figure) {
    if (is_out_of_sight(figure, window)) return false;
    if (!dashed) cut_corners_out_of_sight(figure, window, kept);
    trace(cairo, dashed ? figure : kept);
    return true;
  };
  for (const Line& line : shape.lines) trace_in_sight(line);
  for (const Line& ring : shape.rings) {
    if (trace_in_sight(ring)) cairo_close_path(cairo);
  }
  for (const auto& [centre, radius] : shape.circles) {
    if (!Box::around(centre, radius).overlaps(window)) continue;
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, centre.x, centre.y, radius, 0, 2 * std::numbers::pi);
  }
  if (cairo_has_current_point(cairo) == 0) return;
  if (shape.fill) {
    set_colour(cairo, *shape.fill);
    cairo_fill_preserve(cairo);
  }
  if (shape.stroke) stroke_path(cairo, *shape.stroke);
  cairo_new_path(cairo);
}

Box joined(const Box& a, const Box& b) {
  return {std::min(a.left, b.left), std::min(a.top, b.top), std::max(a.right, b.right),
          std::max(a.bottom, b.bottom)};
}

/// For vectors, Cairo charges by the call, and a sheet has thousands of short texts. For pixels it
/// charges by the area, as each call blends a mask of the box around all its glyphs.
void add_text(std::vector<GlyphBatch>& batches, const Text& text, const Lettering& lettering,
              Medium medium) {
  const double width = text.size * text.squeeze;
  const double start = start_offset(text, lettering.width * width);
  for (const Lettering::Span& span : lettering.spans) {
    const GlyphBatch::Look look{span.font, width, text.size, text.turn, text.colour};
    auto batch = medium == Medium::pixels ? batches.end()
                                          : std::ranges::find(batches, look, &GlyphBatch::look);
    if (batch == batches.end()) batch = batches.insert(batch, {look, {}, Box::around(text.at, 0)});
    for (const auto& [index, x, y] : span.glyphs) {
      const Point place = text.at + turned({start + (x * width), y * text.size}, text.turn);
      batch->all.glyphs.push_back({index, place.x, place.y});
      batch->reach = joined(batch->reach, Box::around(place, largest_glyph * text.size));
    }
    if (medium == Medium::pixels) continue;  // They cannot be searched.
    batch->all.clusters.insert(batch->all.clusters.end(), span.clusters.begin(),
                               span.clusters.end());
    batch->all.text += span.text;
  }
}

void paint_batch(cairo_t* cairo, const GlyphBatch& batch) {
  const auto& [look, all, reach] = batch;
  const Point across = turned({look.width, 0}, look.turn);
  const Point down = turned({0, look.height}, look.turn);
  const cairo_matrix_t matrix{across.x, across.y, down.x, down.y, 0, 0};
  cairo_set_font_face(cairo, look.font.get());
  cairo_set_font_matrix(cairo, &matrix);
  set_colour(cairo, look.colour);
  cairo_show_text_glyphs(cairo, all.clusters.empty() ? nullptr : all.text.data(),
                         static_cast<int>(all.text.size()), all.glyphs.data(),
                         static_cast<int>(all.glyphs.size()), all.clusters.data(),
                         static_cast<int>(all.clusters.size()), {});
}

Shape underline_of(const Text& text, const std::string& font) {
  const Box box = box_of(text, font);
  const double y = text.at.y + (0.15 * text.size);
  return {.lines = {{{box.left, y}, {box.right, y}}},
          .stroke = Stroke{text.colour, text.size / 14}};
}

void fit_to_screen(cairo_t* cairo, const Screen& screen, Point size) {
  const Point corner = Box::between({}, size).corners().at(screen.quarter_turns);
  cairo_translate(cairo, corner.x, corner.y);
  cairo_rotate(cairo, screen.quarter_turns * std::numbers::pi / 2);
  cairo_scale(cairo, screen.pixels_a_point, screen.pixels_a_point);
}

}  // namespace

Painter::Painter(const Scene& scene, Medium medium) : scene_(scene) {
  for (const Text& text : scene.texts) add_text(batches_, text, typeset(text, scene.font), medium);
}

Painter::~Painter() = default;

void Painter::paint(cairo_t* cairo) const {
  cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
  if (scene_.screen) fit_to_screen(cairo, *scene_.screen, scene_.size);
  set_colour(cairo, scene_.paper);
  if (!scene_.is_cut_out()) cairo_paint(cairo);

  trace(cairo, scene_.outline);
  cairo_clip(cairo);
  if (scene_.is_cut_out()) cairo_paint(cairo);
  for (const Shape& shape : scene_.map) paint_shape(cairo, shape);
  cairo_reset_clip(cairo);
  for (const Shape& shape : scene_.furniture) paint_shape(cairo, shape);

  const Box window = window_of(cairo);
  for (const GlyphBatch& batch : batches_) {
    if (batch.reach.overlaps(window)) paint_batch(cairo, batch);
  }
  for (const Text& text : scene_.texts) {
    if (text.is_underlined) paint_shape(cairo, underline_of(text, scene_.font));
  }
}

}  // namespace starlane::render

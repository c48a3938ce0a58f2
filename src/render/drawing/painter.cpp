#include "render/drawing/painter.hpp"

#include <algorithm>
#include <array>
#include <numbers>

#include "render/drawing/culling.hpp"
#include "render/drawing/typesetter.hpp"

namespace starlane::render {
namespace {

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

void paint_shape(cairo_t* cairo, const Shape& shape) {
  const Box window = window_of(cairo).grown(shape.stroke ? shape.stroke->width : 0);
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
  if (shape.stroke) {
    const auto& [colour, width, dash, gap] = *shape.stroke;
    const std::array pattern{dash, (gap > 0 ? gap : dash / 2) + width};
    cairo_set_dash(cairo, pattern.data(), dash > 0 ? 2 : 0, 0);
    cairo_set_line_width(cairo, width);
    set_colour(cairo, colour);
    cairo_stroke_preserve(cairo);
  }
  cairo_new_path(cairo);
}

/// All glyphs of one look. Cairo charges by the call, and a sheet has thousands of short texts.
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
};

void add_text(std::vector<GlyphBatch>& batches, const Text& text, const Lettering& lettering) {
  const double width = text.size * text.squeeze;
  const double start = start_offset(text, lettering.width * width);
  for (const Lettering::Span& span : lettering.spans) {
    const GlyphBatch::Look look{span.font, width, text.size, text.turn, text.colour};
    auto batch = std::ranges::find(batches, look, &GlyphBatch::look);
    if (batch == batches.end()) batch = batches.insert(batch, {look});
    for (const auto& [index, x, y] : span.glyphs) {
      const Point place = text.at + turned({start + (x * width), y * text.size}, text.turn);
      batch->all.glyphs.push_back({index, place.x, place.y});
    }
    batch->all.clusters.insert(batch->all.clusters.end(), span.clusters.begin(),
                               span.clusters.end());
    batch->all.text += span.text;
  }
}

void paint_batch(cairo_t* cairo, const GlyphBatch& batch) {
  const auto& [look, all] = batch;
  const Point across = turned({look.width, 0}, look.turn);
  const Point down = turned({0, look.height}, look.turn);
  const cairo_matrix_t matrix{across.x, across.y, down.x, down.y, 0, 0};
  cairo_set_font_face(cairo, look.font.get());
  cairo_set_font_matrix(cairo, &matrix);
  set_colour(cairo, look.colour);
  cairo_show_text_glyphs(cairo, all.text.data(), static_cast<int>(all.text.size()),
                         all.glyphs.data(), static_cast<int>(all.glyphs.size()),
                         all.clusters.data(), static_cast<int>(all.clusters.size()), {});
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

void paint(cairo_t* cairo, const Scene& scene) {
  cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
  if (scene.screen) fit_to_screen(cairo, *scene.screen, scene.size);
  set_colour(cairo, scene.paper);
  if (!scene.is_cut_out()) cairo_paint(cairo);

  trace(cairo, scene.outline);
  cairo_clip(cairo);
  if (scene.is_cut_out()) cairo_paint(cairo);
  for (const Shape& shape : scene.map) paint_shape(cairo, shape);
  cairo_reset_clip(cairo);
  for (const Shape& shape : scene.furniture) paint_shape(cairo, shape);

  std::vector<GlyphBatch> batches;
  for (const Text& text : scene.texts) add_text(batches, text, typeset(text, scene.font));
  for (const GlyphBatch& batch : batches) paint_batch(cairo, batch);
  for (const Text& text : scene.texts) {
    if (text.is_underlined) paint_shape(cairo, underline_of(text, scene.font));
  }
}

}  // namespace starlane::render

#include "render/drawing/typesetter.hpp"

#include <fmt/core.h>
#include <pango/pangocairo.h>

#include <algorithm>
#include <span>
#include <unordered_map>

#include "render/drawing/letters.hpp"

namespace starlane::render {
namespace {

/// All text is set at this size, unhinted, and scaled when it is painted.
constexpr int em = 100 * PANGO_SCALE;
constexpr double ascent = 0.76;
constexpr double descent = 0.2;
constexpr std::size_t most_cached = 50'000;

double in_ems(int pango_units) { return static_cast<double>(pango_units) / em; }

template <class T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

template <class T>
Owned<T> owned_object(T* object) {
  return {object, [](T* held) { g_object_unref(held); }};
}

std::vector<cairo_glyph_t> place_glyphs(const PangoGlyphString& glyphs, int x, int y) {
  std::vector<cairo_glyph_t> placed;
  for (const PangoGlyphInfo& info : std::span(glyphs.glyphs, glyphs.num_glyphs)) {
    // Glyph 0 is every font's mark for a letter that it lacks.
    const bool known = (info.glyph & PANGO_GLYPH_UNKNOWN_FLAG) == 0;
    placed.push_back({known ? info.glyph : 0, in_ems(x + info.geometry.x_offset),
                      in_ems(y + info.geometry.y_offset)});
    x += info.geometry.width;
  }
  return placed;
}

/// Lists the glyphs in reading order, whichever way the script runs.
Lettering::Span to_span(PangoGlyphItem* item, const char* text, int x, int y) {
  const std::vector<cairo_glyph_t> placed = place_glyphs(*item->glyphs, x, y);
  Lettering::Span span;
  PangoGlyphItemIter cluster;
  for (bool more = pango_glyph_item_iter_init_start(&cluster, item, text) != FALSE; more;
       more = pango_glyph_item_iter_next_cluster(&cluster) != FALSE) {
    const int step = cluster.start_glyph < cluster.end_glyph ? 1 : -1;
    int count = 0;
    for (int i = cluster.start_glyph; i != cluster.end_glyph; i += step) {
      if (placed[i].index == PANGO_GLYPH_EMPTY) continue;
      span.glyphs.push_back(placed[i]);
      ++count;
    }
    if (count == 0) continue;
    span.clusters.push_back({cluster.end_index - cluster.start_index, count});
    span.text.append(text + cluster.start_index, text + cluster.end_index);
  }
  auto* font = reinterpret_cast<PangoCairoFont*>(item->item->analysis.font);
  cairo_font_face_t* face = cairo_scaled_font_get_font_face(pango_cairo_font_get_scaled_font(font));
  span.font = {cairo_font_face_reference(face), cairo_font_face_destroy};
  return span;
}

/// Pango's objects belong to one thread, so each thread has a typesetter of its own.
class Typesetter {
 public:
  Typesetter() {
    const Owned<cairo_font_options_t> options(cairo_font_options_create(),
                                              cairo_font_options_destroy);
    cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context_.get(), options.get());
    pango_context_set_round_glyph_positions(context_.get(), FALSE);
  }

  const Lettering& set(const Text& text, const std::string& font) {
    if (font != font_ || cache_.size() > most_cached) {
      cache_.clear();
      font_ = font;
    }
    const int width = text.wrap > 0 ? static_cast<int>(em * text.wrap / text.size) : -1;
    std::string below;
    for (const std::string& line : text.lines_below) below += '\n' + drawable(line);
    const auto [entry, is_new] = cache_.try_emplace(fmt::format(
        "{} {} {} {}{}", static_cast<int>(text.face), width, below.size(), text.text, below));
    if (is_new) {
      const auto layout = lay_out(drawable(text.text) + below, text.face, width);
      if (!below.empty()) pango_layout_set_alignment(layout.get(), PANGO_ALIGN_CENTER);
      entry->second = read(layout.get());
    }
    return entry->second;
  }

 private:
  Owned<PangoLayout> lay_out(const std::string& text, Face face, int width) const {
    const Owned<PangoFontDescription> description(pango_font_description_new(),
                                                  pango_font_description_free);
    pango_font_description_set_family(description.get(), font_.c_str());
    pango_font_description_set_absolute_size(description.get(), em);
    if (face == Face::italic) {
      pango_font_description_set_style(description.get(), PANGO_STYLE_ITALIC);
    } else if (face != Face::regular) {
      pango_font_description_set_weight(description.get(), PANGO_WEIGHT_BOLD);
    }
    Owned<PangoLayout> layout = owned_object(pango_layout_new(context_.get()));
    if (face == Face::spaced) {
      const Owned<PangoAttrList> attributes(pango_attr_list_new(), pango_attr_list_unref);
      pango_attr_list_insert(attributes.get(), pango_attr_letter_spacing_new(em / 12));
      pango_layout_set_attributes(layout.get(), attributes.get());
    }
    pango_layout_set_font_description(layout.get(), description.get());
    pango_layout_set_wrap(layout.get(), PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout.get(), width);
    pango_layout_set_text(layout.get(), text.c_str(), -1);
    return layout;
  }

  static Lettering read(PangoLayout* layout) {
    Lettering lettering{.lacks_letters = pango_layout_get_unknown_glyphs_count(layout) > 0};
    const Owned<PangoLayoutIter> cursor(pango_layout_get_iter(layout), pango_layout_iter_free);
    const int first_baseline = pango_layout_iter_get_baseline(cursor.get());
    do {
      PangoGlyphItem* item = pango_layout_iter_get_run_readonly(cursor.get());
      if (item == nullptr || item->item->analysis.font == nullptr) continue;
      PangoRectangle place;
      pango_layout_iter_get_run_extents(cursor.get(), nullptr, &place);
      const int baseline = pango_layout_iter_get_baseline(cursor.get()) - first_baseline;
      lettering.spans.push_back(to_span(item, pango_layout_get_text(layout), place.x, baseline));
      lettering.width = std::max(lettering.width, in_ems(place.x + place.width));
      lettering.last_baseline = in_ems(baseline);
    } while (pango_layout_iter_next_run(cursor.get()) != FALSE);
    return lettering;
  }

  Owned<PangoFontMap> fonts_ = owned_object(pango_cairo_font_map_new());
  Owned<PangoContext> context_ = owned_object(pango_font_map_create_context(fonts_.get()));
  std::string font_;
  std::unordered_map<std::string, Lettering> cache_;
};

}  // namespace

const Lettering& typeset(const Text& text, const std::string& font) {
  thread_local Typesetter typesetter;
  return typesetter.set(text, font);
}

double start_offset(const Text& text, double width) {
  if (text.align == Align::left) return 0;
  return text.align == Align::right ? -width : -width / 2;
}

Box box_of(const Text& text, const std::string& font) {
  const Lettering& lettering = typeset(text, font);
  const double width = lettering.width * text.size * text.squeeze;
  const Point first{start_offset(text, width), -ascent * text.size};
  const Point last{first.x + width, (lettering.last_baseline + descent) * text.size};
  return Box::between(text.at + turned(first, text.turn), text.at + turned(last, text.turn));
}

Text fitted(Text text, double width, const std::string& font) {
  const double natural = typeset(text, font).width * text.size * text.squeeze;
  if (natural > width) text.size *= width / natural;
  return text;
}

}  // namespace starlane::render

#pragma once

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <cairo.h>
#include <pango/pangocairo.h>

#include "base/late_function.hpp"

// Cairo and Pango, loaded when first used. Every function of theirs that is called is listed here.
namespace starlane::render {

inline constexpr const char* pango_and_cairo = "libpangocairo-1.0.so.0";

STARLANE_LATE(pango_and_cairo, cairo_arc);
STARLANE_LATE(pango_and_cairo, cairo_clip);
STARLANE_LATE(pango_and_cairo, cairo_close_path);
STARLANE_LATE(pango_and_cairo, cairo_create);
STARLANE_LATE(pango_and_cairo, cairo_destroy);
STARLANE_LATE(pango_and_cairo, cairo_fill_preserve);
STARLANE_LATE(pango_and_cairo, cairo_font_face_destroy);
STARLANE_LATE(pango_and_cairo, cairo_font_face_reference);
STARLANE_LATE(pango_and_cairo, cairo_font_options_create);
STARLANE_LATE(pango_and_cairo, cairo_font_options_destroy);
STARLANE_LATE(pango_and_cairo, cairo_font_options_set_antialias);
STARLANE_LATE(pango_and_cairo, cairo_font_options_set_hint_metrics);
STARLANE_LATE(pango_and_cairo, cairo_font_options_set_hint_style);
STARLANE_LATE(pango_and_cairo, cairo_image_surface_create);
STARLANE_LATE(pango_and_cairo, cairo_line_to);
STARLANE_LATE(pango_and_cairo, cairo_new_path);
STARLANE_LATE(pango_and_cairo, cairo_new_sub_path);
STARLANE_LATE(pango_and_cairo, cairo_paint);
STARLANE_LATE(pango_and_cairo, cairo_pdf_surface_add_outline);
STARLANE_LATE(pango_and_cairo, cairo_pdf_surface_create_for_stream);
STARLANE_LATE(pango_and_cairo, cairo_pdf_surface_set_metadata);
STARLANE_LATE(pango_and_cairo, cairo_pdf_surface_set_size);
STARLANE_LATE(pango_and_cairo, cairo_reset_clip);
STARLANE_LATE(pango_and_cairo, cairo_scale);
STARLANE_LATE(pango_and_cairo, cairo_scaled_font_get_font_face);
STARLANE_LATE(pango_and_cairo, cairo_set_dash);
STARLANE_LATE(pango_and_cairo, cairo_set_font_face);
STARLANE_LATE(pango_and_cairo, cairo_set_font_matrix);
STARLANE_LATE(pango_and_cairo, cairo_set_line_cap);
STARLANE_LATE(pango_and_cairo, cairo_set_line_join);
STARLANE_LATE(pango_and_cairo, cairo_set_line_width);
STARLANE_LATE(pango_and_cairo, cairo_set_source_rgba);
STARLANE_LATE(pango_and_cairo, cairo_show_text_glyphs);
STARLANE_LATE(pango_and_cairo, cairo_status);
STARLANE_LATE(pango_and_cairo, cairo_status_to_string);
STARLANE_LATE(pango_and_cairo, cairo_stroke_preserve);
STARLANE_LATE(pango_and_cairo, cairo_surface_destroy);
STARLANE_LATE(pango_and_cairo, cairo_surface_finish);
STARLANE_LATE(pango_and_cairo, cairo_surface_show_page);
STARLANE_LATE(pango_and_cairo, cairo_surface_status);
STARLANE_LATE(pango_and_cairo, cairo_surface_write_to_png_stream);
STARLANE_LATE(pango_and_cairo, cairo_svg_surface_create_for_stream);
STARLANE_LATE(pango_and_cairo, cairo_svg_surface_set_document_unit);
STARLANE_LATE(pango_and_cairo, g_object_unref);
STARLANE_LATE(pango_and_cairo, pango_attr_letter_spacing_new);
STARLANE_LATE(pango_and_cairo, pango_attr_list_insert);
STARLANE_LATE(pango_and_cairo, pango_attr_list_new);
STARLANE_LATE(pango_and_cairo, pango_attr_list_unref);
STARLANE_LATE(pango_and_cairo, pango_cairo_context_set_font_options);
STARLANE_LATE(pango_and_cairo, pango_cairo_font_get_scaled_font);
STARLANE_LATE(pango_and_cairo, pango_cairo_font_map_new);
STARLANE_LATE(pango_and_cairo, pango_color_parse);
STARLANE_LATE(pango_and_cairo, pango_context_set_round_glyph_positions);
STARLANE_LATE(pango_and_cairo, pango_font_description_free);
STARLANE_LATE(pango_and_cairo, pango_font_description_new);
STARLANE_LATE(pango_and_cairo, pango_font_description_set_absolute_size);
STARLANE_LATE(pango_and_cairo, pango_font_description_set_family);
STARLANE_LATE(pango_and_cairo, pango_font_description_set_style);
STARLANE_LATE(pango_and_cairo, pango_font_description_set_weight);
STARLANE_LATE(pango_and_cairo, pango_font_map_create_context);
STARLANE_LATE(pango_and_cairo, pango_glyph_item_iter_init_start);
STARLANE_LATE(pango_and_cairo, pango_glyph_item_iter_next_cluster);
STARLANE_LATE(pango_and_cairo, pango_layout_get_iter);
STARLANE_LATE(pango_and_cairo, pango_layout_get_text);
STARLANE_LATE(pango_and_cairo, pango_layout_iter_free);
STARLANE_LATE(pango_and_cairo, pango_layout_iter_get_baseline);
STARLANE_LATE(pango_and_cairo, pango_layout_iter_get_run_extents);
STARLANE_LATE(pango_and_cairo, pango_layout_iter_get_run_readonly);
STARLANE_LATE(pango_and_cairo, pango_layout_iter_next_run);
STARLANE_LATE(pango_and_cairo, pango_layout_new);
STARLANE_LATE(pango_and_cairo, pango_layout_set_attributes);
STARLANE_LATE(pango_and_cairo, pango_layout_set_font_description);
STARLANE_LATE(pango_and_cairo, pango_layout_set_text);
STARLANE_LATE(pango_and_cairo, pango_layout_set_width);
STARLANE_LATE(pango_and_cairo, pango_layout_set_wrap);

}  // namespace starlane::render

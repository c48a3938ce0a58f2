// Stands in for Cairo, Fontconfig and HarfBuzz in the program, so that they are loaded only once
// something is drawn. Each function here passes its call on to the one of its name in the library.
// If the drawing code calls one that is not listed, its library is loaded at the start again, and a
// test fails.

#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <fontconfig/fontconfig.h>
#include <hb.h>

#include <boost/preprocessor/repetition/enum.hpp>
#include <boost/preprocessor/repetition/enum_params.hpp>
#include <cstddef>
#include <tuple>

#include "platform/shared_library.hpp"

namespace {

using starlane::platform::SharedLibrary;

const SharedLibrary& cairo() {
  static const SharedLibrary library("libcairo.so.2", "to draw");
  return library;
}

const SharedLibrary& fontconfig() {
  static const SharedLibrary library("libfontconfig.so.1", "to draw");
  return library;
}

const SharedLibrary& harfbuzz() {
  static const SharedLibrary library("libharfbuzz.so.0", "to draw");
  return library;
}

template <class Function>
struct Signature;

template <class Returned, class... Taken>
struct Signature<Returned(Taken...)> {
  using Result = Returned;
  template <std::size_t index>
  using Parameter = std::tuple_element_t<index, std::tuple<Taken...>>;
};

}  // namespace

#define STARLANE_PARAMETER(unused, index, name) \
  Signature<decltype(name)>::Parameter<index> argument##index

/// The types come from the library's header, so a wrong `count` of parameters does not compile.
#define STARLANE_FORWARD(library, name, count)                                 \
  extern "C" Signature<decltype(name)>::Result name(                           \
      BOOST_PP_ENUM(count, STARLANE_PARAMETER, name)) {                        \
    static auto* const original = (library)().function<decltype(name)>(#name); \
    return original(BOOST_PP_ENUM_PARAMS(count, argument));                    \
  }

STARLANE_FORWARD(cairo, cairo_arc, 6)
STARLANE_FORWARD(cairo, cairo_clip, 1)
STARLANE_FORWARD(cairo, cairo_clip_extents, 5)
STARLANE_FORWARD(cairo, cairo_close_path, 1)
STARLANE_FORWARD(cairo, cairo_create, 1)
STARLANE_FORWARD(cairo, cairo_destroy, 1)
STARLANE_FORWARD(cairo, cairo_fill_preserve, 1)
STARLANE_FORWARD(cairo, cairo_font_face_destroy, 1)
STARLANE_FORWARD(cairo, cairo_ft_font_face_create_for_pattern, 1)
STARLANE_FORWARD(cairo, cairo_has_current_point, 1)
STARLANE_FORWARD(cairo, cairo_image_surface_create, 3)
STARLANE_FORWARD(cairo, cairo_image_surface_get_data, 1)
STARLANE_FORWARD(cairo, cairo_image_surface_get_stride, 1)
STARLANE_FORWARD(cairo, cairo_line_to, 3)
STARLANE_FORWARD(cairo, cairo_new_path, 1)
STARLANE_FORWARD(cairo, cairo_new_sub_path, 1)
STARLANE_FORWARD(cairo, cairo_paint, 1)
STARLANE_FORWARD(cairo, cairo_pdf_surface_add_outline, 5)
STARLANE_FORWARD(cairo, cairo_pdf_surface_create_for_stream, 4)
STARLANE_FORWARD(cairo, cairo_pdf_surface_set_metadata, 3)
STARLANE_FORWARD(cairo, cairo_pdf_surface_set_size, 3)
STARLANE_FORWARD(cairo, cairo_reset_clip, 1)
STARLANE_FORWARD(cairo, cairo_rotate, 2)
STARLANE_FORWARD(cairo, cairo_scale, 3)
STARLANE_FORWARD(cairo, cairo_set_dash, 4)
STARLANE_FORWARD(cairo, cairo_set_font_face, 2)
STARLANE_FORWARD(cairo, cairo_set_font_matrix, 2)
STARLANE_FORWARD(cairo, cairo_set_line_cap, 2)
STARLANE_FORWARD(cairo, cairo_set_line_join, 2)
STARLANE_FORWARD(cairo, cairo_set_line_width, 2)
STARLANE_FORWARD(cairo, cairo_set_source_rgba, 5)
STARLANE_FORWARD(cairo, cairo_set_tolerance, 2)
STARLANE_FORWARD(cairo, cairo_show_text_glyphs, 8)
STARLANE_FORWARD(cairo, cairo_status, 1)
STARLANE_FORWARD(cairo, cairo_status_to_string, 1)
STARLANE_FORWARD(cairo, cairo_stroke_preserve, 1)
STARLANE_FORWARD(cairo, cairo_surface_destroy, 1)
STARLANE_FORWARD(cairo, cairo_surface_finish, 1)
STARLANE_FORWARD(cairo, cairo_surface_flush, 1)
STARLANE_FORWARD(cairo, cairo_surface_set_device_offset, 3)
STARLANE_FORWARD(cairo, cairo_surface_show_page, 1)
STARLANE_FORWARD(cairo, cairo_surface_status, 1)
STARLANE_FORWARD(cairo, cairo_svg_surface_create_for_stream, 4)
STARLANE_FORWARD(cairo, cairo_svg_surface_set_document_unit, 2)
STARLANE_FORWARD(cairo, cairo_translate, 3)
STARLANE_FORWARD(fontconfig, FcCharSetHasChar, 2)
STARLANE_FORWARD(fontconfig, FcConfigSubstitute, 3)
STARLANE_FORWARD(fontconfig, FcDefaultSubstitute, 1)
STARLANE_FORWARD(fontconfig, FcFontRenderPrepare, 3)
STARLANE_FORWARD(fontconfig, FcFontSetDestroy, 1)
STARLANE_FORWARD(fontconfig, FcFontSort, 5)
STARLANE_FORWARD(fontconfig, FcPatternAddBool, 3)
STARLANE_FORWARD(fontconfig, FcPatternAddDouble, 3)
STARLANE_FORWARD(fontconfig, FcPatternAddInteger, 3)
STARLANE_FORWARD(fontconfig, FcPatternAddString, 3)
STARLANE_FORWARD(fontconfig, FcPatternCreate, 0)
STARLANE_FORWARD(fontconfig, FcPatternDel, 2)
STARLANE_FORWARD(fontconfig, FcPatternDestroy, 1)
STARLANE_FORWARD(fontconfig, FcPatternGetCharSet, 4)
STARLANE_FORWARD(fontconfig, FcPatternGetInteger, 4)
STARLANE_FORWARD(fontconfig, FcPatternGetString, 4)
STARLANE_FORWARD(harfbuzz, hb_blob_create_from_file, 1)
STARLANE_FORWARD(harfbuzz, hb_blob_destroy, 1)
STARLANE_FORWARD(harfbuzz, hb_buffer_add_utf16, 5)
STARLANE_FORWARD(harfbuzz, hb_buffer_clear_contents, 1)
STARLANE_FORWARD(harfbuzz, hb_buffer_create, 0)
STARLANE_FORWARD(harfbuzz, hb_buffer_destroy, 1)
STARLANE_FORWARD(harfbuzz, hb_buffer_get_glyph_infos, 2)
STARLANE_FORWARD(harfbuzz, hb_buffer_get_glyph_positions, 2)
STARLANE_FORWARD(harfbuzz, hb_buffer_set_direction, 2)
STARLANE_FORWARD(harfbuzz, hb_buffer_set_flags, 2)
STARLANE_FORWARD(harfbuzz, hb_buffer_set_script, 2)
STARLANE_FORWARD(harfbuzz, hb_face_create, 2)
STARLANE_FORWARD(harfbuzz, hb_face_destroy, 1)
STARLANE_FORWARD(harfbuzz, hb_font_create, 1)
STARLANE_FORWARD(harfbuzz, hb_font_destroy, 1)
STARLANE_FORWARD(harfbuzz, hb_font_get_h_extents, 2)
STARLANE_FORWARD(harfbuzz, hb_font_get_nominal_glyph, 3)
STARLANE_FORWARD(harfbuzz, hb_font_set_scale, 3)
STARLANE_FORWARD(harfbuzz, hb_shape, 4)
STARLANE_FORWARD(harfbuzz, hb_unicode_funcs_get_default, 0)
STARLANE_FORWARD(harfbuzz, hb_unicode_script, 2)

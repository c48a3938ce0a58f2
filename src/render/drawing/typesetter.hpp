#pragma once

#include <cairo.h>

#include <memory>
#include <string>
#include <vector>

#include "render/drawing/scene.hpp"

namespace starlane::render {

/// Glyphs of one font, with the text that they stand for so that a PDF can be searched.
struct Glyphs {
  std::vector<cairo_glyph_t> glyphs;
  std::vector<cairo_text_cluster_t> clusters;
  std::string text;
};

/// A text that is set at size 1, starting at the origin.
struct Lettering {
  /// A stretch of one line in one font.
  struct Span : Glyphs {
    std::shared_ptr<cairo_font_face_t> font;
  };
  std::vector<Span> spans;
  double width = 0;
  double last_baseline = 0;
  bool lacks_letters = false;  ///< No font has some of them.
};

/// Sets `text` in the first of the comma-separated families in `font` that has its letters.
/// The result is cached by thread, and is valid until that thread's next call.
const Lettering& typeset(const Text& text, const std::string& font);

/// How far along its baseline a text of this width starts from `Text::at`.
double start_offset(const Text& text, double width);

/// The room that `text` takes on the page.
Box box_of(const Text& text, const std::string& font);

/// `text`, made smaller if it is wider than `width`.
Text fitted(Text text, double width, const std::string& font);

}  // namespace starlane::render

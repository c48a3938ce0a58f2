#pragma once

#include <string_view>
#include <vector>

#include "render/drawing/fonts.hpp"
#include "render/drawing/typesetter.hpp"

namespace starlane::render {

/// One line of text at size 1, with its baseline at 0.
struct ShapedLine {
  std::vector<Lettering::Span> spans;  ///< From left to right.
  double width = 0;
  double ascent = 0;
  double descent = 0;
  bool lacks_letters = false;
};

/// Orders `line` by Unicode's bidirectional algorithm, and shapes each stretch of one script and
/// one font. `spacing` is added between letters.
ShapedLine shape_line(std::string_view line, FontChoice& fonts, double spacing);

}  // namespace starlane::render

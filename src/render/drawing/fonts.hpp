#pragma once

#include <cairo.h>
#include <hb.h>

#include <memory>
#include <string>

#include "render/drawing/scene.hpp"

/// Where fonts come from: natively the installed ones, and in WebAssembly those that are built in.
namespace starlane::render {

/// One font, as HarfBuzz shapes it and as Cairo paints it.
struct Font {
  std::shared_ptr<hb_font_t> for_shaping;
  std::shared_ptr<cairo_font_face_t> for_painting;
};

/// The fonts for one face, from the preferred one down. It serves one thread.
class FontChoice {
 public:
  virtual ~FontChoice() = default;

  /// The first that has `letter`, or else the first of all. It lasts as long as the choice.
  virtual const Font& font_for(char32_t letter) = 0;
};

/// `families` are separated by commas. Throws `Error` if there is no font at all.
std::unique_ptr<FontChoice> choose_fonts(const std::string& families, Face face);

/// The warning about `texts` that no font has all the letters of.
std::string missing_letters_warning(const std::string& texts);

/// A warning if `families` has no effect; otherwise empty.
std::string unused_families_warning(const std::string& families);

}  // namespace starlane::render

#include <cairo-ft.h>
#include <fmt/core.h>

#include <array>
#include <new>
#include <span>
#include <string_view>

#include "base/embedded_file.hpp"
#include "render/drawing/fonts.hpp"

namespace starlane::render {

/// Regular, bold and italic.
std::span<const EmbeddedFile> font_files();

namespace {

constexpr std::string_view built_in_family = "Roboto Condensed";

/// Cairo caches what it makes of a FreeType face, so the face is never freed.
Font load_built_in(std::string_view bytes) {
  static FT_Library library = nullptr;
  FT_Face outlines = nullptr;
  if ((library == nullptr && FT_Init_FreeType(&library) != 0) ||
      FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes.data()),
                         static_cast<FT_Long>(bytes.size()), 0, &outlines) != 0) {
    throw std::bad_alloc();
  }
  const std::shared_ptr<hb_blob_t> file(
      hb_blob_create(bytes.data(), static_cast<unsigned>(bytes.size()), HB_MEMORY_MODE_READONLY,
                     nullptr, nullptr),
      hb_blob_destroy);
  const std::shared_ptr<hb_face_t> face(hb_face_create(file.get(), 0), hb_face_destroy);
  return {{hb_font_create(face.get()), hb_font_destroy},
          {cairo_ft_font_face_create_for_ft_face(outlines, FT_LOAD_NO_HINTING),
           cairo_font_face_destroy}};
}

class BuiltInFont final : public FontChoice {
 public:
  explicit BuiltInFont(const Font& font) : font_(font) {}
  const Font& font_for(char32_t /*letter*/) override { return font_; }

 private:
  const Font& font_;
};

}  // namespace

std::unique_ptr<FontChoice> choose_fonts(const std::string& /*families*/, Face face) {
  static std::array<Font, 3> fonts;
  const std::size_t index = face == Face::regular ? 0 : face == Face::italic ? 2 : 1;
  Font& font = fonts.at(index);
  if (!font.for_shaping) font = load_built_in(font_files()[index].content);
  return std::make_unique<BuiltInFont>(font);
}

std::string missing_letters_warning(const std::string& texts) {
  return fmt::format(
      "The built-in font lacks some letters of {}, so they are drawn as boxes; it has Latin, Greek "
      "and Cyrillic, and only the native program can use other fonts",
      texts);
}

std::string unused_families_warning(const std::string& families) {
  if (families.starts_with(built_in_family)) return "";
  return fmt::format("map.font is ignored, as this build has only {}", built_in_family);
}

}  // namespace starlane::render

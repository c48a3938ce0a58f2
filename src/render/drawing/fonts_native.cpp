#include <cairo-ft.h>
#include <fmt/core.h>
#include <fontconfig/fontconfig.h>

#include <span>
#include <string_view>
#include <vector>

#include "render/drawing/fonts.hpp"
#include "starlane/base/error.hpp"
#include "text/scan.hpp"

namespace starlane::render {
namespace {

using FontPattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;

const char* text_property(const FcPattern* pattern, const char* property) {
  FcChar8* value = nullptr;
  const bool found = FcPatternGetString(pattern, property, 0, &value) == FcResultMatch;
  return found ? reinterpret_cast<const char*>(value) : "";
}

FontPattern pattern_for(std::string_view families, Face face) {
  FontPattern pattern(FcPatternCreate(), FcPatternDestroy);
  while (!families.empty()) {
    const std::string family(text::trim(text::take_until(families, ',')));
    FcPatternAddString(pattern.get(), FC_FAMILY, reinterpret_cast<const FcChar8*>(family.c_str()));
  }
  const bool bold = face == Face::bold || face == Face::spaced;
  FcPatternAddInteger(pattern.get(), FC_WEIGHT, bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
  FcPatternAddInteger(pattern.get(), FC_SLANT,
                      face == Face::italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
  // The system's rules for small sizes on a screen do not apply to text that is scaled.
  FcPatternAddDouble(pattern.get(), FC_PIXEL_SIZE, 100);
  FcConfigSubstitute(nullptr, pattern.get(), FcMatchPattern);
  FcDefaultSubstitute(pattern.get());
  return pattern;
}

Font load_font(FcPattern* wanted, FcPattern* found) {
  const FontPattern pattern(FcFontRenderPrepare(nullptr, wanted, found), FcPatternDestroy);
  for (const char* property : {FC_HINTING, FC_HINT_STYLE, FC_RGBA})
    FcPatternDel(pattern.get(), property);
  FcPatternAddBool(pattern.get(), FC_HINTING, FcFalse);
  FcPatternAddInteger(pattern.get(), FC_HINT_STYLE, FC_HINT_NONE);
  FcPatternAddInteger(pattern.get(), FC_RGBA, FC_RGBA_NONE);
  int index = 0;
  FcPatternGetInteger(pattern.get(), FC_INDEX, 0, &index);
  const std::shared_ptr<hb_blob_t> file(
      hb_blob_create_from_file(text_property(pattern.get(), FC_FILE)), hb_blob_destroy);
  const std::shared_ptr<hb_face_t> face(hb_face_create(file.get(), index), hb_face_destroy);
  return {{hb_font_create(face.get()), hb_font_destroy},
          {cairo_ft_font_face_create_for_pattern(pattern.get()), cairo_font_face_destroy}};
}

class InstalledFonts final : public FontChoice {
 public:
  InstalledFonts(const std::string& families, Face face) : wanted_(pattern_for(families, face)) {
    FcResult result{};
    sorted_.reset(FcFontSort(nullptr, wanted_.get(), FcFalse, nullptr, &result));
    for (FcPattern* pattern :
         sorted_ ? std::span(sorted_->fonts, sorted_->nfont) : std::span<FcPattern*>()) {
      const std::string_view format = text_property(pattern, FC_FONTFORMAT);
      FcCharSet* letters = nullptr;
      FcPatternGetCharSet(pattern, FC_CHARSET, 0, &letters);
      // HarfBuzz reads no other formats.
      if (letters != nullptr && (format == "TrueType" || format == "CFF"))
        candidates_.push_back({pattern, letters, {}});
    }
    if (candidates_.empty()) {
      throw Error(ErrorKind::system, "no font is installed; install one, such as Roboto Condensed");
    }
  }

  const Font& font_for(char32_t letter) override {
    for (Candidate& candidate : candidates_) {
      if (FcCharSetHasChar(candidate.letters, letter) != FcFalse) return loaded(candidate);
    }
    return loaded(candidates_.front());
  }

 private:
  struct Candidate {
    FcPattern* pattern;
    const FcCharSet* letters;
    Font font;  ///< Empty until it is needed.
  };

  const Font& loaded(Candidate& candidate) {
    if (!candidate.font.for_shaping) candidate.font = load_font(wanted_.get(), candidate.pattern);
    return candidate.font;
  }

  FontPattern wanted_;
  std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)> sorted_{nullptr, FcFontSetDestroy};
  std::vector<Candidate> candidates_;
};

}  // namespace

std::unique_ptr<FontChoice> choose_fonts(const std::string& families, Face face) {
  return std::make_unique<InstalledFonts>(families, face);
}

std::string missing_letters_warning(const std::string& texts) {
  return fmt::format(
      "No installed font has all the letters of {}, so some are drawn as boxes; install a font "
      "for their script, such as one of the Noto family",
      texts);
}

std::string unused_families_warning(const std::string& /*families*/) { return ""; }

}  // namespace starlane::render

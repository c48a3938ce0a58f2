#include "render/drawing/shaping.hpp"

#include <unicode/ubidi.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <memory>
#include <new>
#include <span>
#include <utility>

namespace starlane::render {
namespace {

/// HarfBuzz gives whole units, so an em has many.
constexpr int units_an_em = 102'400;

double in_ems(int units) { return static_cast<double>(units) / units_an_em; }

/// A stretch of one direction, script and font, in UTF-16 code units.
struct Stretch {
  int start;
  int end;
  const Font* font;
  hb_script_t script;
  bool is_right_to_left;
};

bool is_of_any_script(hb_script_t script) {
  return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN;
}

/// A space, a mark or a joiner goes with the letters before it.
bool stays_in(const Font& font, UChar32 letter) {
  if (u_hasBinaryProperty(letter, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0) return true;
  hb_codepoint_t glyph = 0;
  return (U_GET_GC_MASK(letter) & (U_GC_M_MASK | U_GC_ZS_MASK)) != 0 &&
         hb_font_get_nominal_glyph(font.for_shaping.get(), letter, &glyph) != 0;
}

/// Of one directional run, from left to right.
std::vector<Stretch> stretches_of(const icu::UnicodeString& text, int start, int end,
                                  bool is_right_to_left, FontChoice& fonts) {
  std::vector<Stretch> stretches;
  for (int at = start; at < end; at = stretches.back().end) {
    const UChar32 letter = text.char32At(at);
    const int next = text.moveIndex32(at, 1);
    const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), letter);
    Stretch* const last = stretches.empty() ? nullptr : &stretches.back();
    const Font* font =
        last != nullptr && stays_in(*last->font, letter) ? last->font : &fonts.font_for(letter);
    if (last == nullptr || last->font != font ||
        (script != last->script && !is_of_any_script(script) && !is_of_any_script(last->script))) {
      stretches.push_back({at, next, font, script, is_right_to_left});
    } else {
      last->end = next;
      if (is_of_any_script(last->script)) last->script = script;
    }
  }
  if (is_right_to_left) std::ranges::reverse(stretches);
  return stretches;
}

class LineShaper {
 public:
  LineShaper(const icu::UnicodeString& text, double spacing) : text_(text), spacing_(spacing) {}

  void add(const Stretch& stretch) {
    hb_font_t* const font = stretch.font->for_shaping.get();
    hb_font_set_scale(font, units_an_em, units_an_em);
    hb_font_extents_t extents{};
    hb_font_get_h_extents(font, &extents);
    line_.ascent = std::max(line_.ascent, in_ems(extents.ascender));
    line_.descent = std::max(line_.descent, -in_ems(extents.descender));

    shape(stretch);
    Lettering::Span& span = line_.spans.emplace_back();
    span.font = stretch.font->for_painting;
    std::vector<int> letters = place_glyphs(span);
    // A PDF can be searched only if the glyphs come in reading order.
    if (stretch.is_right_to_left) {
      std::ranges::reverse(span.glyphs);
      std::ranges::reverse(letters);
    }
    for (auto first = letters.begin(); first != letters.end();) {
      const auto next = std::upper_bound(first, letters.end(), *first);
      const std::size_t before = span.text.size();
      text_.tempSubStringBetween(*first, next == letters.end() ? stretch.end : *next)
          .toUTF8String(span.text);
      span.clusters.push_back(
          {static_cast<int>(span.text.size() - before), static_cast<int>(next - first)});
      first = next;
    }
  }

  ShapedLine finish() && { return std::move(line_); }

 private:
  void shape(const Stretch& stretch) {
    hb_buffer_t* const buffer = buffer_.get();
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_buffer_add_utf16(buffer, reinterpret_cast<const std::uint16_t*>(text_.getBuffer()),
                        text_.length(), stretch.start, stretch.end - stretch.start);
    hb_buffer_set_direction(buffer, stretch.is_right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, stretch.script);
    constexpr auto off = [](hb_tag_t feature) {
      return hb_feature_t{feature, 0, 0, std::numeric_limits<unsigned>::max()};
    };
    constexpr std::array no_ligatures{off(HB_TAG('l', 'i', 'g', 'a')),
                                      off(HB_TAG('c', 'l', 'i', 'g'))};
    hb_shape(stretch.font->for_shaping.get(), buffer, no_ligatures.data(),
             spacing_ > 0 ? unsigned{no_ligatures.size()} : 0);
  }

  /// Returns where the letters of each glyph begin in the text.
  std::vector<int> place_glyphs(Lettering::Span& span) {
    unsigned count = 0;
    const hb_glyph_info_t* const glyphs = hb_buffer_get_glyph_infos(buffer_.get(), &count);
    const std::span places(hb_buffer_get_glyph_positions(buffer_.get(), nullptr), count);
    std::vector<int> letters;
    for (const hb_glyph_position_t& place : places) {
      const hb_glyph_info_t& glyph = glyphs[letters.size()];
      const int letter = static_cast<int>(glyph.cluster);
      if (line_.width > 0 && (letters.empty() || letters.back() != letter)) line_.width += spacing_;
      // Glyph 0 is every font's mark for a letter that it lacks.
      line_.lacks_letters |= glyph.codepoint == 0;
      span.glyphs.push_back(
          {glyph.codepoint, line_.width + in_ems(place.x_offset), in_ems(-place.y_offset)});
      line_.width += in_ems(place.x_advance);
      letters.push_back(letter);
    }
    return letters;
  }

  const icu::UnicodeString& text_;
  double spacing_;
  std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> buffer_{hb_buffer_create(),
                                                                     hb_buffer_destroy};
  ShapedLine line_;
};

}  // namespace

ShapedLine shape_line(std::string_view line, FontChoice& fonts, double spacing) {
  if (line.empty()) return {};
  const icu::UnicodeString text = icu::UnicodeString::fromUTF8(line);
  const icu::LocalUBiDiPointer order(ubidi_open());
  UErrorCode status = U_ZERO_ERROR;
  ubidi_setPara(order.getAlias(), text.getBuffer(), text.length(), UBIDI_DEFAULT_LTR, nullptr,
                &status);
  const int runs = ubidi_countRuns(order.getAlias(), &status);
  if (U_FAILURE(status) != 0) throw std::bad_alloc();

  LineShaper shaper(text, spacing);
  for (int run = 0; run < runs; ++run) {
    int start = 0;
    int length = 0;
    const bool is_right_to_left =
        ubidi_getVisualRun(order.getAlias(), run, &start, &length) == UBIDI_RTL;
    for (const Stretch& stretch :
         stretches_of(text, start, start + length, is_right_to_left, fonts))
      shaper.add(stretch);
  }
  return std::move(shaper).finish();
}

}  // namespace starlane::render

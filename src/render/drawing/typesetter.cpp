#include "render/drawing/typesetter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "render/drawing/letters.hpp"
#include "render/drawing/shaping.hpp"
#include "text/printable.hpp"
#include "text/scan.hpp"

namespace starlane::render {
namespace {

/// In ems.
constexpr double ascent = 0.76;
constexpr double descent = 0.2;
constexpr double wide_spacing = 1.0 / 12;

constexpr std::size_t most_cached = 50'000;

/// Removes and returns the start of `rest`, up to where a line may end: after spaces or a hyphen.
std::string_view take_word(std::string_view& rest) {
  const std::size_t gap = std::min(rest.find_first_of(" -"), rest.size());
  const std::string_view word = rest.substr(0, rest.find_first_not_of(" -", gap));
  rest.remove_prefix(word.size());
  return word;
}

/// Breaks between words, and within one only if it is wider than a line.
std::vector<std::string> wrapped(std::string_view rest, double width, const auto& width_of) {
  std::vector<std::string> lines(1);
  double taken = 0;
  const auto add = [&](std::string_view piece) {
    if (taken > 0 && taken + width_of(text::trim(piece)) > width) {
      lines.back() = std::string(text::trim(lines.back()));
      lines.emplace_back();
      taken = 0;
    }
    lines.back() += piece;
    taken += width_of(piece);
  };
  while (!rest.empty()) {
    std::string_view word = take_word(rest);
    if (width_of(text::trim(word)) <= width) add(std::exchange(word, {}));
    while (!word.empty()) {
      const std::string_view before = word;
      text::take_character(word);
      add(before.substr(0, before.size() - word.size()));
    }
  }
  return lines;
}

Lettering stacked(std::vector<ShapedLine> lines, bool is_centred) {
  Lettering lettering{.width = std::ranges::max(lines, {}, &ShapedLine::width).width};
  double bottom = -lines.front().ascent;
  for (ShapedLine& line : lines) {
    const double indent = is_centred ? (lettering.width - line.width) / 2 : 0;
    lettering.last_baseline = bottom + line.ascent;
    bottom = lettering.last_baseline + line.descent;
    lettering.lacks_letters |= line.lacks_letters;
    for (Lettering::Span& span : line.spans) {
      for (cairo_glyph_t& glyph : span.glyphs) {
        glyph.x += indent;
        glyph.y += lettering.last_baseline;
      }
      lettering.spans.push_back(std::move(span));
    }
  }
  return lettering;
}

/// Fonts serve one thread, so each thread has a typesetter of its own.
class Typesetter {
 public:
  const Lettering& set(const Text& text, const std::string& font) {
    if (font != font_) fonts_.clear();
    if (font != font_ || cache_.size() > most_cached) {
      cache_.clear();
      font_ = font;
    }
    const double width = text.wrap > 0 ? text.wrap / text.size : 0;
    std::string below;
    for (const std::string& line : text.lines_below) below += '\n' + drawable(line);
    std::string key = fmt::format("{} {} {} {}{}", static_cast<int>(text.face), width, below.size(),
                                  text.text, below);
    if (const auto known = cache_.find(key); known != cache_.end()) return known->second;
    return cache_.emplace(std::move(key), lay_out(text, width)).first->second;
  }

 private:
  Lettering lay_out(const Text& text, double width) {
    std::unique_ptr<FontChoice>& fonts = fonts_[text.face];
    if (!fonts) fonts = choose_fonts(font_, text.face);
    const double spacing = text.face == Face::spaced ? wide_spacing : 0;
    const auto width_of = [&](std::string_view piece) {
      return shape_line(piece, *fonts, spacing).width + spacing;
    };
    const std::string first = drawable(text.text);
    std::vector<ShapedLine> lines;
    for (const std::string& line : width > 0 ? wrapped(first, width, width_of) : std::vector{first})
      lines.push_back(shape_line(line, *fonts, spacing));
    for (const std::string& line : text.lines_below)
      lines.push_back(shape_line(drawable(line), *fonts, spacing));
    return stacked(std::move(lines), !text.lines_below.empty());
  }

  std::string font_;
  std::map<Face, std::unique_ptr<FontChoice>> fonts_;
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

#include "render/colour.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string_view>

#include "render/drawing_libraries.hpp"

namespace starlane::render {
namespace {

std::optional<Colour> parse_rrggbb(std::string_view text) {
  if (text.size() != 7 || text.front() != '#') return std::nullopt;
  unsigned rgb = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data() + 1, end, rgb, 16).ptr != end) return std::nullopt;
  const auto part = [&](int shift) { return ((rgb >> shift) & 0xff) / 255.0; };
  return Colour{part(16), part(8), part(0)};
}

}  // namespace

std::optional<Colour> parse_colour(const std::string& text) {
  // Every command checks the colours in the settings, and should not have to load Pango for that.
  if (const auto colour = parse_rrggbb(text)) return colour;
  PangoColor parsed;
  if (pango_color_parse(&parsed, text.c_str()) == FALSE) return std::nullopt;
  constexpr double full = 0xffff;
  return Colour{parsed.red / full, parsed.green / full, parsed.blue / full};
}

std::string to_string(Colour colour) {
  const auto byte = [](double part) { return std::lround(part * 0xff); };
  return fmt::format("#{:02x}{:02x}{:02x}", byte(colour.red), byte(colour.green),
                     byte(colour.blue));
}

Colour mix(Colour from, Colour to, double share) {
  return {std::lerp(from.red, to.red, share), std::lerp(from.green, to.green, share),
          std::lerp(from.blue, to.blue, share)};
}

Colour along(std::span<const Colour> stops, double share) {
  const double place = share * static_cast<double>(stops.size() - 1);
  const auto before = static_cast<std::size_t>(place);
  return mix(stops[before], stops[std::min(before + 1, stops.size() - 1)],
             place - std::floor(place));
}

double lightness(Colour colour) {
  return (0.3 * colour.red) + (0.59 * colour.green) + (0.11 * colour.blue);
}

}  // namespace starlane::render

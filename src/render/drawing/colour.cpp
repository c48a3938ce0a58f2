#include "render/drawing/colour.hpp"

#include <fmt/core.h>
#include <pango/pango.h>

#include <algorithm>
#include <cassert>
#include <cmath>

namespace starlane::render {

std::optional<Colour> parse_colour(const std::string& text) {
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
  assert(!stops.empty() && share >= 0 && share <= 1);
  const double place = share * static_cast<double>(stops.size() - 1);
  const auto before = static_cast<std::size_t>(place);
  return mix(stops[before], stops[std::min(before + 1, stops.size() - 1)],
             place - std::floor(place));
}

double lightness(Colour colour) {
  return (0.3 * colour.red) + (0.59 * colour.green) + (0.11 * colour.blue);
}

}  // namespace starlane::render

#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>

namespace starlane::render {

/// Each part is from 0 to 1.
struct Colour {
  double red = 0;
  double green = 0;
  double blue = 0;
  double opacity = 1;

  Colour with_opacity(double share) const { return {red, green, blue, share}; }
  friend auto operator<=>(const Colour&, const Colour&) = default;
};

/// Reads "#rrggbb", "#rgb" or a CSS colour name in any letter case.
std::optional<Colour> parse_colour(const std::string& text);

/// As "#rrggbb".
std::string to_string(Colour colour);

/// `from` at a `share` of 0, `to` at 1.
Colour mix(Colour from, Colour to, double share);

/// The colour a `share` of the way along evenly spaced `stops`.
Colour along(std::span<const Colour> stops, double share);

/// How light the colour looks, from 0 to 1.
double lightness(Colour colour);

}  // namespace starlane::render

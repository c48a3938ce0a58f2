#include "render/drawing/colour.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <charconv>
#include <cmath>
#include <map>
#include <sstream>
#include <string_view>

#include "base/embedded_file.hpp"
#include "text/scan.hpp"

namespace starlane::render {

/// X11's rgb.txt.
std::span<const EmbeddedFile> colour_files();

namespace {

/// Where CSS adds to X11's colours, or differs from them.
constexpr std::string_view css_colours =
    "0 255 255 aqua\n220 20 60 crimson\n255 0 255 fuchsia\n128 128 128 gray\n0 128 0 green\n"
    "128 128 128 grey\n75 0 130 indigo\n0 255 0 lime\n128 0 0 maroon\n128 128 0 olive\n"
    "128 0 128 purple\n102 51 153 rebeccapurple\n192 192 192 silver\n0 128 128 teal\n";

std::string colour_key(std::string_view name) {
  std::string key;
  for (const char letter : name) {
    if (letter != ' ') key += text::to_lower(letter);
  }
  return key;
}

std::map<std::string, Colour> read_named_colours() {
  std::map<std::string, Colour> colours;
  for (std::string_view rest : {css_colours, colour_files().front().content}) {
    while (!rest.empty()) {
      std::istringstream line(std::string(text::take_until(rest, '\n')));
      Colour bytes;
      std::string name;
      if (!std::getline(line >> bytes.red >> bytes.green >> bytes.blue >> std::ws, name)) continue;
      colours.emplace(colour_key(name),
                      Colour{bytes.red / 0xff, bytes.green / 0xff, bytes.blue / 0xff});
    }
  }
  return colours;
}

/// One to four digits for each of red, green and blue.
std::optional<Colour> colour_in_digits(std::string_view digits) {
  const std::size_t each = digits.size() / 3;
  if (each == 0 || each > 4 || digits.size() % 3 != 0) return std::nullopt;
  Colour colour;
  for (double* part : {&colour.red, &colour.green, &colour.blue}) {
    unsigned value = 0;
    const std::string_view own = digits.substr(0, each);
    if (std::from_chars(own.data(), own.data() + own.size(), value, 16).ptr != own.data() + each)
      return std::nullopt;
    *part = value / static_cast<double>((1U << (4 * each)) - 1);
    digits.remove_prefix(each);
  }
  return colour;
}

}  // namespace

std::optional<Colour> parse_colour(const std::string& text) {
  if (text.starts_with('#')) return colour_in_digits(std::string_view(text).substr(1));
  static const std::map<std::string, Colour> named = read_named_colours();
  const auto found = named.find(colour_key(text));
  return found == named.end() ? std::nullopt : std::optional(found->second);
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

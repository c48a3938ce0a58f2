#include "render/content/polity_colours.hpp"

#include <cstddef>
#include <numeric>
#include <optional>
#include <ranges>
#include <set>
#include <string_view>

#include "territory/polities.hpp"

namespace starlane::render {
namespace {

/// The allegiances of the worlds in the files, by the first hex that has each.
std::map<Hex, std::string_view> filed_codes(const Galaxy& galaxy) {
  std::map<std::string_view, Hex> first_hexes;
  const auto add = [&](Hex hex, std::string_view code) {
    Hex& first = first_hexes.try_emplace(code, hex).first->second;
    if (hex < first) first = hex;
  };
  std::set<Hex> edited;
  for (const Sector& sector : galaxy.sectors()) {
    for (const auto& [hex, code] : sector.filed_allegiances) {
      edited.insert(hex);
      if (code) add(hex, *code);
    }
  }
  for (const World& world : galaxy.worlds()) {
    if (!edited.contains(world.hex)) add(world.hex, world.allegiance);
  }
  std::map<Hex, std::string_view> codes;
  for (const auto& [code, hex] : first_hexes) codes.emplace(hex, code);
  return codes;
}

std::optional<Colour> colour_in_options(const std::string& code, const Options& options) {
  // In reverse, "ImSy" is tried before "Im".
  for (const auto& [start, colour] : options.allegiance_colours | std::views::reverse) {
    if (code.starts_with(start)) return colour;
  }
  return std::nullopt;
}

}  // namespace

PolityColours polity_colours(const Subject& subject, const Options& options) {
  const auto& palette = options.theme.polities;
  PolityColours colours;
  std::size_t dealt = 0;
  const auto deal = [&](const std::string& code) {
    if (colours.contains(code)) return;
    const auto own = colour_in_options(code, options);
    colours.emplace(code, own ? *own : palette[dealt++ % palette.size()]);
  };
  for (const Sector& sector : subject.galaxy.sectors()) {
    for (const Border& border : sector.borders) deal(border.allegiance);
  }
  for (const auto& [hex, code] : filed_codes(subject.galaxy))
    deal(territory::polity_of(std::string(code), subject.allies));

  std::set<std::string_view> seen;
  // A polity that an edit brought in goes by its letters, and so keeps its colour as others come.
  const auto add_newcomer = [&](const std::string& code) {
    if (!seen.insert(code).second) return;
    const std::string polity = territory::polity_of(code, subject.allies);
    const std::size_t letters =
        std::accumulate(polity.begin(), polity.end(), std::size_t{0},
                        [](std::size_t sum, unsigned char letter) { return sum + letter; });
    const Colour unless_dealt =
        colour_in_options(polity, options).value_or(palette[letters % palette.size()]);
    colours.emplace(code, colours.try_emplace(polity, unless_dealt).first->second);
  };
  for (const World& world : subject.galaxy.worlds()) add_newcomer(world.allegiance);
  for (const Sector& sector : subject.galaxy.sectors()) {
    for (const auto& [hex, code] : sector.painted) add_newcomer(code);
    for (const auto& [code, written] : sector.colours) {
      if (const auto colour = parse_colour(written)) colours[code] = *colour;
    }
  }
  return colours;
}

}  // namespace starlane::render

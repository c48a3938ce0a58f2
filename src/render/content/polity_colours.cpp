#include "render/content/polity_colours.hpp"

#include <ranges>
#include <set>

#include "render/content/claims.hpp"

namespace starlane::render {

PolityColours polity_colours(const Subject& subject, const Options& options) {
  PolityColours colours;
  std::size_t dealt = 0;
  const auto choose = [&](const std::string& code) {
    // In reverse, "ImSy" is tried before "Im".
    for (const auto& [start, colour] : options.allegiance_colours | std::views::reverse) {
      if (code.starts_with(start)) return colour;
    }
    return options.theme.polities[dealt++ % options.theme.polities.size()];
  };
  const auto add = [&](const std::string& code) {
    if (!colours.contains(code)) colours.emplace(code, choose(code));
  };

  for (const Sector& sector : subject.galaxy.sectors()) {
    for (const Border& border : sector.borders) add(border.allegiance);
  }
  std::set<std::string> seen;
  for (const World& world : subject.galaxy.worlds()) {
    if (seen.insert(world.allegiance).second) add(polity_of(world, subject.allies));
  }
  return colours;
}

}  // namespace starlane::render

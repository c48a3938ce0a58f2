#include "render/content/territory.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "render/content/claims.hpp"

namespace starlane::render {
namespace {

using territory::polity_label;

constexpr double frontier_inset = 0.06;
constexpr double least_contrast = 0.38;

/// Adds the stretches of `ring` that run along hexes of `home`, set in a little.
void add_frontier(std::vector<Line>& frontier, const Line& ring, const HexBlock& home) {
  const auto corner = [&](std::size_t i) { return ring[i % ring.size()]; };
  const auto inward = [&](std::size_t i) { return (corner(i + 1) - corner(i)).unit().left(); };
  // Two sides meet at 120 degrees, so the sum of their normals is 1.5 deep.
  const auto inset = [&](std::size_t i) {
    return corner(i) + (inward(i - 1) + inward(i)) * (frontier_inset / 1.5);
  };
  bool drawing = false;
  for (std::size_t i = 1; i <= ring.size(); ++i) {
    const bool at_home = home.contains(hex_near((corner(i) + corner(i + 1) + inward(i)) * 0.5));
    if (at_home && !drawing) frontier.push_back({inset(i)});
    if (at_home) frontier.back().push_back(inset(i + 1));
    drawing = at_home;
  }
}

/// `area` reaches a hex beyond the sector wherever the polity goes on.
Territory shaped(std::set<Hex> area, const HexBlock& home) {
  Territory territory;
  for (const Line& ring : rings_around(area)) add_frontier(territory.frontier, ring, home);
  std::erase_if(area, [&](Hex hex) { return !home.contains(hex); });
  territory.rings = rings_around(area);
  territory.hexes = std::move(area);
  return territory;
}

/// Metadata colours are often pure, and chosen for a black screen.
Colour visible_on_paper(Colour colour, const Theme& theme) {
  if (theme.is_monochrome()) return theme.polities.front();
  colour = mix(colour, theme.faint_ink, 0.2);
  const auto contrast = [&](Colour c) { return std::abs(lightness(c) - lightness(theme.paper)); };
  for (int step = 0; step < 10 && contrast(colour) < least_contrast; ++step) {
    colour = mix(colour, theme.ink, 0.1);
  }
  return colour;
}

Hex middle_of(const std::set<Hex>& hexes) {
  Point sum;
  for (const Hex hex : hexes) sum = sum + centre_of(hex);
  const Hex mean = hex_near(sum * (1 / static_cast<double>(hexes.size())));
  return *std::ranges::min_element(hexes, {}, [&](Hex hex) { return distance(hex, mean); });
}

/// Without its colour.
Territory within(const Border& border, std::set<Hex> hexes, const Sector& sector,
                 const Galaxy& galaxy, const PolityLore& lore) {
  Territory territory = shaped(std::move(hexes), HexBlock::of_sector(sector.position));
  const std::string& code = border.allegiance;
  const bool own_label = !border.label.empty() && border.label != code;
  territory.name =
      own_label ? border.label : polity_label(code, sector.position, galaxy.sectors(), lore);
  // That a polity has no name is not worth writing across the map.
  const bool named = !polity_name(code, sector.position, galaxy.sectors(), lore).empty();
  if (!border.label.empty() || (border.stock_label && named)) {
    territory.label_hex = border.label_hex;
  }
  territory.style = border.style;
  territory.label_style = border.label_style;
  if (border.style == LineStyle::none) territory.frontier.clear();
  return territory;
}

}  // namespace

Colour polity_colour(const Border& border, const PolityColours& colours, const Theme& theme) {
  if (const auto own = parse_colour(border.colour)) return visible_on_paper(*own, theme);
  const auto dealt = colours.find(border.allegiance);
  return visible_on_paper(dealt == colours.end() ? theme.faint_ink : dealt->second, theme);
}

std::vector<Territory> territories_of(const Sector& sector, const Subject& subject,
                                      const PolityColours& colours, const PolityLore& lore,
                                      const Theme& theme) {
  const HexBlock home = HexBlock::of_sector(sector.position);
  std::vector<Territory> territories;
  const auto add = [&](const Border& border, std::set<Hex> hexes) {
    territories.push_back(within(border, std::move(hexes), sector, subject.galaxy, lore));
    territories.back().colour = polity_colour(border, colours, theme);
  };
  if (const auto redrawn = subject.borders.find(sector.position);
      redrawn != subject.borders.end()) {
    for (const territory::Holding& holding : redrawn->second) add(holding.border, holding.hexes);
  } else {
    for (const Border& border : sector.borders) add(border, hexes_within(border.path));
  }
  if (sector.borders.empty()) {
    const territory::Polities polities(subject.galaxy.sectors(), subject.allies, lore);
    for (auto& [code, area] : claims_in(home.grown(1), subject.galaxy, polities)) {
      Territory& territory = territories.emplace_back(shaped(std::move(area), home));
      territory.name = polity_label(code, sector.position, subject.galaxy.sectors(), lore);
      territory.colour = polity_colour({.allegiance = code}, colours, theme);
      if (!territory.hexes.empty()) territory.label_hex = middle_of(territory.hexes);
    }
  }
  std::erase_if(territories, [](const Territory& territory) { return territory.hexes.empty(); });
  std::ranges::stable_sort(territories, std::greater{},
                           [](const Territory& territory) { return territory.hexes.size(); });
  return territories;
}

std::vector<Territory> regions_of(const Sector& sector, const Galaxy& galaxy,
                                  const PolityLore& lore, const Theme& theme) {
  std::vector<Territory> regions;
  for (const Border& border : sector.regions) {
    Territory region = within(border, hexes_within(border.path), sector, galaxy, lore);
    region.colour = visible_on_paper(parse_colour(border.colour).value_or(theme.faint_ink), theme);
    if (!region.hexes.empty()) regions.push_back(std::move(region));
  }
  return regions;
}

double charted_width(const ChartedRoute& route) {
  if (route.style == LineStyle::none || route.width <= 0) return 0;
  return std::clamp(route.width, 0.6, 3.0);
}

Colour charted_colour(const ChartedRoute& route, const Theme& theme) {
  const auto own = parse_colour(route.colour);
  return own ? visible_on_paper(*own, theme) : theme.charted;
}

Colour label_colour(const MapLabel& label, const Theme& theme) {
  return visible_on_paper(parse_colour(label.colour).value_or(theme.faint_ink), theme);
}

}  // namespace starlane::render

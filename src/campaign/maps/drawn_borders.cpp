#include "campaign/maps/drawn_borders.hpp"

#include <algorithm>
#include <cassert>
#include <span>
#include <utility>
#include <vector>

#include "render/content/claims.hpp"
#include "territory/metadata_borders.hpp"

namespace starlane::campaign {
namespace {

void take_holdings(Sector& sector, std::span<const territory::Holding> holdings,
                   const Galaxy& galaxy, const PolityLore& lore) {
  std::vector<Border> borders = territory::metadata_borders(sector.position, holdings, galaxy);
  for (Border& border : borders) {
    const std::string& code = border.allegiance;
    if (sector.colours.contains(code)) border.colour = sector.colours.at(code);
    if (std::ranges::count(sector.borders, code, &Border::allegiance) == 0)
      list_polity_name(sector, code, galaxy, lore);
  }
  sector.borders = std::move(borders);
}

}  // namespace

void redraw_borders(Sector& sector, const render::Subject& subject, const PolityLore& lore) {
  const auto redrawn = subject.borders.find(sector.position);
  if (redrawn != subject.borders.end())
    take_holdings(sector, redrawn->second, subject.galaxy, lore);
}

void add_claimed_borders(Sector& sector, const render::Subject& subject, const PolityLore& lore,
                         const render::PolityColours& colours) {
  assert(sector.borders.empty());
  const territory::Polities polities(subject.galaxy.sectors(), subject.allies, lore);
  const auto home = render::HexBlock::of_sector(sector.position);
  std::vector<territory::Holding> holdings = claimed_holdings(
      sector.position, claims_in(home.grown(1), subject.galaxy, polities), polities);
  for (territory::Holding& holding : holdings) {
    if (colours.contains(holding.polity))
      holding.border.colour = to_string(colours.at(holding.polity));
  }
  take_holdings(sector, holdings, subject.galaxy, lore);
}

void list_polity_name(Sector& sector, const std::string& code, const Galaxy& galaxy,
                      const PolityLore& lore) {
  if (code.empty() || sector.allegiances.contains(code)) return;
  const std::string name = polity_name(code, sector.position, galaxy.sectors(), lore);
  if (!name.empty()) sector.allegiances.emplace(code, name);
}

}  // namespace starlane::campaign

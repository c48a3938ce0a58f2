#include "render/content/land_gains.hpp"

#include <algorithm>
#include <cassert>
#include <map>
#include <utility>

#include "render/content/claims.hpp"
#include "render/content/territory.hpp"

namespace starlane::render {
namespace {

using territory::Holding;
using territory::Polity;

/// One of the two galaxies of a comparison.
struct ComparedGalaxy {
  const Galaxy& galaxy;
  const territory::RedrawnBorders& borders;
  territory::Polities polities;

  /// A claim is a holding whose border has no path.
  std::vector<Holding> holdings(SectorPosition position) const {
    if (borders.contains(position)) return borders.at(position);
    const Sector& sector = galaxy.sector_of(to_hex(position, {1, 1}));
    if (!sector.borders.empty()) return charted_holdings(sector, galaxy, polities);
    std::vector<Holding> claims;
    for (auto& [polity, hexes] : claims_in(HexBlock::of_sector(position), galaxy, polities))
      claims.push_back({{.allegiance = polity}, polity, std::move(hexes)});
    return claims;
  }

  const Polity* world_at(Hex hex) const {
    const auto world = galaxy.world_at(hex);
    return world ? &polities.of(galaxy.worlds()[*world]) : nullptr;
  }
};

/// The hexes of a sector that have changed hands, by who has them now.
std::map<Polity, std::set<Hex>> hexes_gained(SectorPosition sector, const ComparedGalaxy& earlier,
                                             const ComparedGalaxy& later,
                                             const std::vector<Holding>& later_holdings) {
  const std::vector<Holding> earlier_holdings = earlier.holdings(sector);
  const auto were = holders_in(sector, earlier_holdings);
  const auto are = holders_in(sector, later_holdings);
  const auto holder = [](const auto& holders, Hex hex) {
    return holders.contains(hex) ? holders.at(hex)->polity : Polity();
  };
  std::map<Polity, std::set<Hex>> gained;
  for (const Hex hex : HexBlock::of_sector(sector).hexes()) {
    const Polity* before = earlier.world_at(hex);
    const Polity* after = later.world_at(hex);
    if (before != nullptr && after != nullptr && *before != *after) {
      gained[*after].insert(hex);
    } else if (holder(were, hex) != holder(are, hex)) {
      gained[holder(are, hex)].insert(hex);
    }
  }
  return gained;
}

/// Adds the sectors near each world that `other` lacks or gives another allegiance.
void add_sectors_near_changes(std::set<SectorPosition>& sectors, const Galaxy& galaxy,
                              const Galaxy& other) {
  for (const World& world : galaxy.worlds()) {
    const auto twin = other.world_at(world.hex);
    if (twin ? other.worlds()[*twin].allegiance == world.allegiance
             : !other.sector_at(sector_position(world.hex))) {
      continue;
    }
    // A sector's claims are worked out a hex beyond its edge.
    const auto [first, last] = HexBlock{world.hex, world.hex}.grown(claim_radius + 1);
    for (const Hex corner : {first, last, Hex{first.x, last.y}, Hex{last.x, first.y}})
      sectors.insert(sector_position(corner));
  }
}

void add_sectors_near_paint(std::set<SectorPosition>& sectors, const Galaxy& galaxy,
                            const Galaxy& other) {
  for (const Sector& sector : galaxy.sectors()) {
    const auto twin = other.sector_at(sector.position);
    if (!twin || other.sectors()[*twin].painted == sector.painted) continue;
    for (const int x : {-1, 0, 1}) {
      for (const int y : {-1, 0, 1}) sectors.insert({sector.position.x + x, sector.position.y + y});
    }
  }
}

}  // namespace

std::set<SectorId> sectors_with_other_borders(const Subject& subject) {
  assert(subject.baseline);
  if (!subject.baseline) return {};
  const Baseline& baseline = *subject.baseline;
  std::set<SectorPosition> near_changes;
  add_sectors_near_changes(near_changes, subject.galaxy, baseline.galaxy);
  add_sectors_near_changes(near_changes, baseline.galaxy, subject.galaxy);
  add_sectors_near_paint(near_changes, subject.galaxy, baseline.galaxy);
  std::set<SectorId> sectors;
  for (const SectorId id : subject.galaxy.sectors().ids()) {
    const Sector& sector = subject.galaxy.sectors()[id];
    const auto earlier = baseline.galaxy.sector_at(sector.position);
    if (!earlier) continue;
    if (near_changes.contains(sector.position) || subject.borders.contains(sector.position) ||
        baseline.borders.contains(sector.position) ||
        sector.borders != baseline.galaxy.sectors()[*earlier].borders) {
      sectors.insert(id);
    }
  }
  return sectors;
}

std::vector<LandGain> land_gains_of(const Subject& subject, const PolityColours& colours,
                                    const PolityLore& lore, const Theme& theme) {
  if (!subject.baseline) return {};
  const Baseline& baseline = *subject.baseline;
  const auto& sectors = subject.galaxy.sectors();
  const ComparedGalaxy earlier{
      baseline.galaxy, baseline.borders, {baseline.galaxy.sectors(), subject.allies, lore}};
  const ComparedGalaxy later{subject.galaxy, subject.borders, {sectors, subject.allies, lore}};
  std::map<Polity, LandGain> by_polity;
  for (const SectorId id : sectors_with_other_borders(subject)) {
    const SectorPosition sector = sectors[id].position;
    const std::vector<Holding> holdings = later.holdings(sector);
    for (auto& [polity, hexes] : hexes_gained(sector, earlier, later, holdings)) {
      const auto [entry, is_new] =
          by_polity.try_emplace(polity, LandGain{"to no polity", theme.faint_ink});
      LandGain& gain = entry->second;
      gain.hexes.merge(hexes);
      if (!is_new || polity.empty()) continue;
      const auto own = std::ranges::find(holdings, polity, &Holding::polity);
      gain.label = "to " + territory::polity_label(polity, sector, sectors, lore);
      gain.colour = polity_colour(
          own == holdings.end() ? Border{.allegiance = polity} : own->border, colours, theme);
    }
  }
  std::vector<LandGain> gains;
  for (auto& [polity, gain] : by_polity) {
    gain.rings = rings_around(gain.hexes);
    gains.push_back(std::move(gain));
  }
  return gains;
}

}  // namespace starlane::render

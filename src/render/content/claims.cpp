#include "render/content/claims.hpp"

#include <algorithm>
#include <array>

#include "hex/outline_walk.hpp"

namespace starlane::render {
namespace {

/// A world's votes for its own hex, and for those one, two and three parsecs away.
constexpr std::array<int, claim_radius + 1> votes_by_distance{1000, 16, 4, 1};
constexpr int votes_to_claim = 8;

/// Where the known sectors end, nothing says that the polity does.
void carry_into_the_unknown(std::set<Hex>& area, const Galaxy& galaxy) {
  const auto unknown = [&](Hex hex) { return !galaxy.sector_at(sector_position(hex)); };
  std::erase_if(area, unknown);
  for (const Hex hex : std::set(area)) {
    for (const Hex next : neighbours(hex)) {
      if (unknown(next)) area.insert(next);
    }
  }
}

}  // namespace

std::map<std::string, std::set<Hex>> claims_in(const HexBlock& block, const Galaxy& galaxy,
                                               const territory::Polities& polities) {
  using Ballot = std::map<std::string, int>;
  std::map<Hex, Ballot> ballots;
  for (const Hex home : block.grown(claim_radius).hexes()) {
    const auto world = galaxy.world_at(home);
    if (!world) continue;
    const std::string& polity = polities.of(galaxy.worlds()[*world]);
    for (const Hex hex : HexBlock{home, home}.grown(claim_radius).hexes()) {
      const int away = distance(home, hex).value;
      if (away <= claim_radius && block.contains(hex))
        ballots[hex][polity] += votes_by_distance[away];
    }
  }
  for (const Sector& sector : galaxy.sectors()) {
    for (const auto& [hex, allegiance] : sector.painted) {
      if (block.contains(hex) && !galaxy.world_at(hex))
        ballots[hex] = {{polities.of(allegiance, sector.position), votes_to_claim}};
    }
  }
  std::map<std::string, std::set<Hex>> claims;
  for (const auto& [hex, ballot] : ballots) {
    const auto& [polity, votes] =
        *std::ranges::max_element(ballot, {}, &Ballot::value_type::second);
    if (!polity.empty() && votes >= votes_to_claim) claims[polity].insert(hex);
  }
  for (auto& [polity, area] : claims) carry_into_the_unknown(area, galaxy);
  return claims;
}

}  // namespace starlane::render

#include "render/content/claims.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "galaxy/facts.hpp"
#include "hex/outline_walk.hpp"

namespace starlane::render {
namespace {

/// A world's votes for its own hex, and for those one, two and three parsecs away.
constexpr std::array votes_by_distance{1000, 16, 4, 1};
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

std::string polity_of(const World& world, const trade::Rules::Allies& allies) {
  if (std::ranges::count(allies.unaligned, world.allegiance) > 0) return {};
  for (const auto& [family, members] : allies.families) {
    if (std::ranges::count(members, world.allegiance) > 0) return family;
  }
  return world.allegiance;
}

std::map<std::string, std::set<Hex>> claims_in(const HexBlock& block, const Galaxy& galaxy,
                                               const trade::Rules::Allies& allies,
                                               const PolityLore& lore) {
  constexpr int radius = votes_by_distance.size() - 1;
  using Ballot = std::map<std::string, int>;
  std::map<Hex, Ballot> ballots;
  std::map<std::pair<SectorPosition, std::string>, std::string> polities;  // By allegiance code.
  for (const Hex home : block.grown(radius).hexes()) {
    const auto world = galaxy.world_at(home);
    if (!world) continue;
    const World& voter = galaxy.worlds()[*world];
    const auto [known, is_new] = polities.try_emplace({sector_position(home), voter.allegiance});
    std::string& polity = known->second;
    if (is_new && !names_no_polity(allegiance_name(galaxy, voter, lore)))
      polity = polity_of(voter, allies);
    for (const Hex hex : HexBlock{home, home}.grown(radius).hexes()) {
      const int away = distance(home, hex).value;
      if (away <= radius && block.contains(hex)) ballots[hex][polity] += votes_by_distance[away];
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

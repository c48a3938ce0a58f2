#include "render/claims.hpp"

#include <algorithm>
#include <array>

namespace starlane::render {
namespace {

/// A world's votes for its own hex, and for those one and two parsecs away.
constexpr std::array votes_by_distance{100, 3, 1};
constexpr int votes_to_claim = 3;

/// Empty for an unaligned world, whose votes keep a hex free.
std::string polity_of(const World& world, const trade::Rules::Allies& allies) {
  if (std::ranges::count(allies.unaligned, world.allegiance) > 0) return {};
  for (const auto& [family, members] : allies.families) {
    if (std::ranges::count(members, world.allegiance) > 0) return family;
  }
  return world.allegiance;
}

}  // namespace

std::map<std::string, std::set<Hex>> claims_in(const HexBlock& block, const Galaxy& galaxy,
                                               const trade::Rules::Allies& allies) {
  constexpr int reach = votes_by_distance.size() - 1;
  using Ballot = std::map<std::string, int>;
  std::map<Hex, Ballot> ballots;
  for (const Hex home : block.grown(reach).hexes()) {
    const auto world = galaxy.world_at(home);
    if (!world) continue;
    const std::string polity = polity_of(galaxy.worlds()[*world], allies);
    for (const Hex hex : HexBlock{home, home}.grown(reach).hexes()) {
      const int away = distance(home, hex).value;
      if (away <= reach && block.contains(hex)) ballots[hex][polity] += votes_by_distance[away];
    }
  }
  std::map<std::string, std::set<Hex>> claims;
  for (const auto& [hex, ballot] : ballots) {
    const auto& [polity, votes] =
        *std::ranges::max_element(ballot, {}, &Ballot::value_type::second);
    if (!polity.empty() && votes >= votes_to_claim) claims[polity].insert(hex);
  }
  return claims;
}

}  // namespace starlane::render

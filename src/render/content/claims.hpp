#pragma once

#include <map>
#include <set>
#include <string>

#include "galaxy/polity_names.hpp"
#include "render/content/hex_plane.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::render {

/// The code of the world's family of allies, or else its own. Empty if it is unaligned.
std::string polity_of(const World& world, const trade::Rules::Allies& allies);

/// The hexes of `block` that each polity holds, judged by the allegiances of the worlds near them.
/// Worlds that the rules or their sectors call unaligned keep their hexes free. Beyond the known
/// sectors, a polity reaches one hex further.
std::map<std::string, std::set<Hex>> claims_in(const HexBlock& block, const Galaxy& galaxy,
                                               const trade::Rules::Allies& allies,
                                               const PolityLore& lore);

}  // namespace starlane::render

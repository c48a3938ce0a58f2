#pragma once

#include <map>
#include <set>
#include <string>

#include "render/content/hex_plane.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "territory/polities.hpp"

namespace starlane::render {

/// How many parsecs from a world it has a say in who holds a hex.
inline constexpr int claim_radius = 3;

/// The hexes of `block` that each polity holds, judged by the allegiances of the worlds near them,
/// or by their paint. Worlds that the rules or their sectors call unaligned keep their hexes free.
/// Beyond the known sectors, a polity reaches one hex further.
std::map<std::string, std::set<Hex>> claims_in(const HexBlock& block, const Galaxy& galaxy,
                                               const territory::Polities& polities);

}  // namespace starlane::render

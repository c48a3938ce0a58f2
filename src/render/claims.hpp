#pragma once

#include <map>
#include <set>
#include <string>

#include "render/geometry.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::render {

/// The hexes of `block` that each polity holds, judged by the allegiances of the worlds near them.
/// A family of allies is one polity, under the family's code. No hex's holder depends on `block`.
std::map<std::string, std::set<Hex>> claims_in(const HexBlock& block, const Galaxy& galaxy,
                                               const trade::Rules::Allies& allies);

}  // namespace starlane::render

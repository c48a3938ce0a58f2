#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "base/cancellation.hpp"
#include "creation/chance.hpp"
#include "creation/namer.hpp"
#include "creation/region.hpp"
#include "creation/rules/rules.hpp"
#include "sample/polities.hpp"

namespace starlane::creation {

struct Polity : sample::Polity {
  std::size_t style = 0;      ///< Of the names in it.
  bool is_continued = false;  ///< It comes from a loaded sector.
};

struct Politics {
  std::vector<Polity> polities;
  std::map<Hex, std::size_t> holders;  ///< Indexes of `polities`. Their land says the same.

  const Polity* holder(Hex hex) const {
    const auto found = holders.find(hex);
    return found == holders.end() ? nullptr : &polities[found->second];
  }
};

/// Shares out the region among the polities whose borders run into it from loaded sectors, and new
/// ones around its best worlds. No world is changed, so the digits keep the rules' odds.
///
/// A polity surrounds no hex of the region that nobody holds, since a border cannot have a hole.
/// Its land goes one hex into empty places, as it does in metadata wherever a polity goes on.
Politics share_out(const Region& region, const Surroundings& surroundings, const Rules& rules,
                   Namer& namer, const Dice& dice, Cancellation& cancellation);

}  // namespace starlane::creation

#pragma once

#include <set>
#include <string>
#include <vector>

#include "base/cancellation.hpp"
#include "creation/region.hpp"
#include "creation/rules/rules.hpp"
#include "dice/fixed_dice.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::creation {

/// What to make.
struct Order {
  dice::Seed seed;
  std::set<SectorPosition> places;  ///< None of them is loaded.
  std::set<int> subsectors{};       ///< Those to fill in each sector; all if it is empty.
  /// For the first so many sectors, row by row from coreward. The others get coined ones.
  std::vector<std::string> names{};
};

struct NewSectors {
  Galaxy galaxy;                       ///< Without the loaded sectors.
  std::vector<std::string> continued;  ///< The loaded polities that go on into it, by name.
};

/// The same arguments give the same sectors on every platform. Whether a hex has a world, and that
/// world's digits, bases, zone and stars, depend only on the seed, the hex and its density.
NewSectors create_sectors(const Order& order, const Surroundings& surroundings, const Rules& rules,
                          Cancellation cancellation = {});

}  // namespace starlane::creation

#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "creation/places.hpp"
#include "creation/rolling_again.hpp"
#include "dice/fixed_dice.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::campaign {

/// New sectors as a user asks for them. With no place at all, that is one sector at 0,0; or, beside
/// loaded sectors, all that touch them.
struct SectorWish {
  std::optional<creation::BlockSize> size;
  /// Of blocks of that size. Without any, it is the corner of the loaded sectors.
  std::vector<SectorPosition> corners;
  std::vector<creation::Side> sides;
  std::set<int> subsectors;  ///< Those to fill; all if it is empty.
  std::vector<std::string> names;
};

/// For a user who has given none. It is short, so that it can be noted down.
dice::Seed any_seed();

/// The new sectors alone. Places that `loaded` has are passed over. Throws `Error`.
Galaxy generate_sectors(const Campaign& campaign, const Galaxy& loaded, const SectorWish& wish,
                        dice::Seed seed, Observer& observer);

struct RolledPlace {
  std::string title;  ///< "Regina (Spinward Marches 1910)" or "Jewell subsector".
  SectorPosition sector;
  creation::Reroll reroll;
};

/// `place` names a world, a hex or a subsector. Of a world and a subsector with one name it is the
/// world, unless it ends in "subsector". Throws `Error`.
RolledPlace roll_place_again(const Campaign& campaign, const Galaxy& galaxy, std::string_view place,
                             dice::Seed seed, Observer& observer);

}  // namespace starlane::campaign

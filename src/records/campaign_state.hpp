#pragma once

#include <optional>

#include "calendar/date.hpp"
#include "dice/fixed_dice.hpp"
#include "starlane/hex/hex.hpp"

namespace starlane::records {

/// What all who play in a campaign must agree on, whichever run they look at.
struct CampaignState {
  dice::Seed seed;
  std::optional<calendar::Date> date;  ///< If the referee has set one.
  std::optional<Hex> party;            ///< Where the players' characters are.

  calendar::Date today() const { return date.value_or(calendar::usual_start); }
};

}  // namespace starlane::records

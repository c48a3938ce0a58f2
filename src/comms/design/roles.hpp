#pragma once

#include <vector>

#include "comms/network.hpp"
#include "comms/polities.hpp"

namespace starlane::comms {

struct Roles {
  std::vector<Role> of;  ///< For each of the polity's worlds; `relay` if it is no key world.
  bool has_capitals = false;
};

Roles roles_in(const Situation& situation, const Polity& polity, const Rules& rules);

/// By importance, then by WTN, then by world order.
bool is_more_important(const Situation& situation, WorldId one, WorldId other);

bool has_good_starport(const World& world, const Rules::Costs& costs);

/// What a path pays to make a station of a world that is no key world.
Cost station_cost(const World& world, const Rules::Costs& costs);

}  // namespace starlane::comms

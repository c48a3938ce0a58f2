#include "comms/design/roles.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <tuple>

namespace starlane::comms {
namespace {

bool has_any_base(const World& world, const std::string& bases) {
  return world.bases.find_first_of(bases) != std::string::npos;
}

bool has_any_starport(const World& world, const std::string& classes) {
  return classes.find(profile_of(world).starport) != std::string::npos;
}

Role role_of(const World& world, int importance, const Rules& rules) {
  const auto marks_it = [&](const std::string& code) { return has_code(world, code); };
  if (std::ranges::any_of(rules.hubs.codes, marks_it)) return Role::hub;
  const bool is_key =
      importance >= rules.key_worlds.importance || has_any_base(world, rules.key_worlds.bases);
  return is_key ? Role::key_world : Role::relay;
}

}  // namespace

Roles roles_in(const Situation& situation, const Polity& polity, const Rules& rules) {
  Roles roles;
  std::vector<std::size_t> open;
  for (const WorldId id : polity.worlds) {
    const trade::WorldTrade& facts = situation.worlds[id];
    if (!facts.closed) open.push_back(roles.of.size());
    roles.of.push_back(role_of(situation.galaxy.worlds()[id], facts.importance, rules));
    roles.has_capitals |= roles.of.back() == Role::hub && !facts.closed;
  }
  if (roles.has_capitals) return roles;

  std::ranges::sort(open, [&](std::size_t one, std::size_t other) {
    return is_more_important(situation, polity.worlds[one], polity.worlds[other]);
  });
  const std::size_t hubs = std::max<std::size_t>(2, open.size() / rules.hubs.worlds_each);
  open.resize(std::min(hubs, open.size()));
  for (const std::size_t index : open) roles.of[index] = Role::hub;
  return roles;
}

bool is_more_important(const Situation& situation, WorldId one, WorldId other) {
  const auto rank = [&](WorldId id) {
    return std::tuple(-situation.worlds[id].importance, -situation.worlds[id].wtn, id);
  };
  return rank(one) < rank(other);
}

bool has_good_starport(const World& world, const Rules::Costs& costs) {
  return has_any_starport(world, costs.good_starports);
}

Cost station_cost(const World& world, const Rules::Costs& costs) {
  Cost cost{0};
  if (!has_good_starport(world, costs)) cost += costs.no_good_starport;
  if (!has_any_starport(world, costs.fair_starports)) cost += costs.no_fair_starport;
  if (!has_any_base(world, costs.bases)) cost += costs.no_base;
  return cost;
}

}  // namespace starlane::comms

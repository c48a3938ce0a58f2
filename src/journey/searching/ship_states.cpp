#include "journey/searching/ship_states.hpp"

#include <fmt/core.h>

#include "base/remedy.hpp"
#include "search/counters.hpp"

namespace starlane::journey {

std::vector<Site> ShipStates::path_to(search::NodeId node) const {
  std::vector<search::NodeId> nodes;
  a_star_.trace(node, nodes);
  if (is_end(node)) nodes.pop_back();
  std::vector<Site> path;
  for (const search::NodeId passed : nodes) {
    const Site site = site_of(state_of(passed));
    // Buying fuel changes the state, but is no further stop.
    if (path.empty() || path.back().hex != site.hex) path.push_back(site);
  }
  return path;
}

search::Counters ShipStates::counters() const { return earlier_ + a_star_.counters(); }

void ShipStates::lay_out(Objective objective, std::span<const Waypoint> leg_starts,
                         std::size_t ends) {
  assert(!leg_starts.empty());
  const std::uint64_t states = count(places_, leg_starts.size(), tank_);
  const std::uint64_t needed = states + ends;
  const std::size_t most = places_.most_states();
  if (needed > most) {
    throw RemediableError(
        ErrorKind::limit,
        fmt::format("the journey has too many states to search: {}, and search.most_states allows "
                    "{}; use fewer sectors or waypoints, or a smaller tank",
                    needed, most),
        {.action = Remedy::Action::change_setting, .setting = "search.most_states"});
  }
  if (needed > capacity_) {
    const search::Counters so_far = counters();
    a_star_ = RankedAStar(static_cast<std::size_t>(needed));
    earlier_ = so_far;
    capacity_ = static_cast<std::size_t>(needed);
  }
  jump_cost_ = places_.jump_cost_under(objective);
  by_credits_ = objective == Objective::credits;
  leg_starts_.assign(leg_starts.begin(), leg_starts.end());
  slots_ = static_cast<std::uint32_t>(places_.size() + 1);
  first_end_ = static_cast<std::uint32_t>(states);
}

}  // namespace starlane::journey

#include "market/searching/homeward_bounds.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::market {

HomewardBounds::HomewardBounds(const CargoGraph& graph, Cancellation& cancellation)
    : graph_(graph), cancellation_(cancellation), slots_(graph.sites().size()) {}

std::optional<std::int64_t> HomewardBounds::aim_at(SiteId home, int jumps,
                                                   const std::function<bool(SiteId)>& usable) {
  home_ = home;
  jumps_ = jumps;
  find_near_sites(usable);
  if (std::uint64_t{2} * near_.size() * jumps > graph_.places().most_states()) return std::nullopt;
  ways_.assign(near_.size() * jumps, {});
  ways_[cell(0, slots_[home])].offer({Credits{0}});
  std::int64_t steps = std::ssize(ways_);
  for (int left = 1; left < jumps; ++left) {
    // The other jumps of the circuit must suffice to get there.
    const std::size_t sites = within_[std::min(left, jumps - left)];
    for (Slot slot{1}; slot.value < sites; ++slot.value) {
      cancellation_.step();
      for (const CargoGraph::Arc& arc : graph_.arcs_from(near_[slot])) {
        if (!is_near(arc.to)) continue;
        ++steps;
        const WayHome rest = way_home(near_[slot], arc.to, left - 1);
        if (rest.exists()) ways_[cell(left, slot)].offer({arc.gain + rest.gain, arc.to});
      }
    }
  }
  return steps;
}

Rate HomewardBounds::best_rate(const Rate& so_far, SiteId before, SiteId site, int jumps) const {
  assert(so_far.exists() && so_far.jumps <= jumps && jumps <= jumps_ && site != home_);
  const WayHome rest = way_home(before, site, jumps - so_far.jumps);
  return rest.exists() ? Rate{so_far.profit + rest.gain, jumps} : Rate{};
}

Rate HomewardBounds::best_rate_from_home(int jumps) const {
  Rate best;
  for (const CargoGraph::Arc& arc : graph_.arcs_from(home_)) {
    if (!is_near(arc.to)) continue;
    const Rate rate = best_rate({arc.gain, 1}, home_, arc.to, jumps);
    if (rate.beats(best)) best = rate;
  }
  return best;
}

void HomewardBounds::find_near_sites(const std::function<bool(SiteId)>& usable) {
  for (const SiteId site : near_) slots_[site] = {};
  near_.assign(1, home_);
  slots_[home_] = Slot{0};
  within_.assign(1, 1);
  Slot next{0};
  // No stop of a circuit lies more than half of its jumps from home.
  for (int jumps = 1; jumps <= jumps_ / 2; ++jumps) {
    for (; next.value < within_.back(); ++next.value) {
      cancellation_.step();
      for (const CargoGraph::Arc& arc : graph_.arcs_from(near_[next])) {
        if (slots_[arc.to].valid() || !usable(arc.to)) continue;
        slots_[arc.to] = Slot{near_.size()};
        near_.push_back(arc.to);
      }
    }
    within_.push_back(near_.size());
  }
}

HomewardBounds::WayHome HomewardBounds::way_home(SiteId before, SiteId site, int jumps) const {
  assert(is_near(site));
  const bool may_return = before == home_ || !graph_.sites()[before].world.valid();
  return ways_[cell(jumps, slots_[site])].best_avoiding(may_return ? SiteId{} : before);
}

}  // namespace starlane::market

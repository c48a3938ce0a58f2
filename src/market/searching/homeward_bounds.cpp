#include "market/searching/homeward_bounds.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::market {

HomewardBounds::HomewardBounds(const CargoGraph& graph, int most_jumps)
    : graph_(graph), most_jumps_(most_jumps), slots_(graph.sites().size()) {}

std::int64_t HomewardBounds::aim_at(SiteId home, const std::function<bool(SiteId)>& usable) {
  home_ = home;
  find_near_sites(usable);
  graph_.check_room_for(2 * near_.size() * most_jumps_);
  ways_.assign(near_.size() * most_jumps_, {});
  ways_[cell(0, slots_[home])].offer({Credits{0}});
  std::int64_t steps = std::ssize(ways_);
  for (int jumps = 1; jumps < most_jumps_; ++jumps) {
    // The other jumps of the circuit must suffice to get there.
    const std::size_t sites = within_[std::min(jumps, most_jumps_ - jumps)];
    for (Slot slot{1}; slot.value < sites; ++slot.value) {
      const auto arcs = graph_.arcs_from(near_[slot]);
      steps += std::ssize(arcs);
      for (const CargoGraph::Arc& arc : arcs) {
        const WayHome rest = way_home(near_[slot], arc.to, jumps - 1);
        if (rest.exists()) ways_[cell(jumps, slot)].offer({arc.gain + rest.gain, arc.to});
      }
    }
  }
  return steps;
}

Rate HomewardBounds::best_rate(const Rate& so_far, SiteId before, SiteId site,
                               int least_jumps) const {
  assert(so_far.exists() && site != home_);
  Rate best;
  for (int jumps = std::max(so_far.jumps + 1, least_jumps); jumps <= most_jumps_; ++jumps) {
    const WayHome rest = way_home(before, site, jumps - so_far.jumps);
    if (rest.exists()) best.raise_to({so_far.profit + rest.gain, jumps});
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
  for (int jumps = 1; jumps <= most_jumps_ / 2; ++jumps) {
    for (; next.value < within_.back(); ++next.value) {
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
  if (!slots_[site].valid()) return {};
  const bool may_return = before == home_ || !graph_.sites()[before].world.valid();
  return ways_[cell(jumps, slots_[site])].best_avoiding(may_return ? SiteId{} : before);
}

}  // namespace starlane::market

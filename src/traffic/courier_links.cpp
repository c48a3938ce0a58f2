#include "traffic/courier_links.hpp"

#include <algorithm>

namespace starlane::traffic {

CourierLinks::CourierLinks(const comms::Networks& networks) {
  for (const comms::Network& network : networks) {
    for (const comms::Link& link : network.links)
      ends_.insert(ends_.end(), {{link.a, link.b}, {link.b, link.a}});
  }
  std::ranges::sort(ends_);
}

std::vector<WorldId> CourierLinks::from(WorldId world) const {
  std::vector<WorldId> stations;
  auto link = std::ranges::lower_bound(ends_, std::pair(world, WorldId{0}));
  for (; link != ends_.end() && link->first == world; ++link) stations.push_back(link->second);
  return stations;
}

}  // namespace starlane::traffic

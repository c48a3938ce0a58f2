#include "comms/carrying/courier_graph.hpp"

#include <cassert>

namespace starlane::comms {
namespace {

IdVector<search::LinkId, search::Link> links_in(const Galaxy& galaxy, const Galaxy& home,
                                                const Networks& networks) {
  IdVector<search::LinkId, search::Link> links;
  for (const Network& network : networks) {
    for (const Link& link : network.links) {
      const Hex from = home.worlds()[link.a].hex;
      const Hex to = home.worlds()[link.b].hex;
      const WorldId a = galaxy.world_at(from).value_or(WorldId{});
      const WorldId b = galaxy.world_at(to).value_or(WorldId{});
      assert(a.valid() && b.valid());
      const Cost parsecs{distance(from, to).value};
      links.push_back({CourierGraph::node_of(a), CourierGraph::node_of(b), parsecs, parsecs});
    }
  }
  return links;
}

}  // namespace

CourierGraph::CourierGraph(const journey::Places& places, const Galaxy& home,
                           const Networks& networks)
    : places_(places),
      graph_(places.galaxy.worlds().size(), links_in(places.galaxy, home, networks)),
      within_limits_(places.galaxy.worlds().size()) {
  for (const WorldId world : places.worlds) {
    if (world.valid()) within_limits_[world] = true;
  }
}

std::optional<WorldId> CourierGraph::station_nearest_to(Hex hex) const {
  const auto parsecs_to = [&](WorldId id) { return distance(hex, galaxy().worlds()[id].hex); };
  std::optional<WorldId> nearest;
  for (const WorldId id : galaxy().worlds().ids()) {
    if (is_station(id) && (!nearest || parsecs_to(id) < parsecs_to(*nearest))) nearest = id;
  }
  return nearest;
}

}  // namespace starlane::comms

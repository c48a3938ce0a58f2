#include "comms/design/rating.hpp"

namespace starlane::comms {
namespace {

void rate_stations(const PolityGraph& polity, const Draft& draft, Rating& rating) {
  for (const NodeId id : polity.nodes.ids()) {
    if (draft.neighbours(id).empty()) continue;
    const PolityGraph::Node& node = polity.nodes[id];
    ++rating.stations;
    rating.good_starports += node.good_starport ? 1 : 0;
    rating.hubs += node.role == Role::hub ? 1 : 0;
    rating.key_worlds += node.role != Role::relay ? 1 : 0;
  }
}

void rate_pairs(const PolityGraph& polity, const Draft& draft, Rating& rating) {
  for (SourceId later{0}; polity.is_hub(later); ++later.value) {
    const NodeId hub = polity.sources[later];
    for (SourceId earlier{0}; earlier < later; ++earlier.value) {
      const Jumps least = polity.least[earlier][hub];
      if (least == unreached) continue;
      ++rating.pairs;
      if (draft.jumps(earlier, hub) == unreached) continue;
      ++rating.joined_pairs;
      rating.jumps += draft.jumps(earlier, hub);
      rating.least_jumps += least;
    }
  }
}

}  // namespace

Rating rate(const PolityGraph& polity, const Draft& draft) {
  Rating rating;
  for (const auto& [a, b] : draft.links()) {
    ++rating.links;
    rating.parsecs += distance(polity.nodes[a].hex, polity.nodes[b].hex).value;
  }
  rate_stations(polity, draft, rating);
  rate_pairs(polity, draft, rating);
  return rating;
}

}  // namespace starlane::comms

#include "trade/lane_finder.hpp"

#include <algorithm>
#include <utility>

#include "search/routing/router.hpp"
#include "starlane/base/error.hpp"
#include "trade/link_graph.hpp"

namespace starlane::trade {
namespace {

LinkGraph links_after(const Galaxy& galaxy, const Rules& rules, const Barriers& barriers,
                      const Results& results) {
  std::vector<WorldId> closed;
  for (const WorldId world : results.worlds.ids()) {
    if (results.worlds[world].closed) closed.push_back(world);
  }
  LinkGraph link_graph = build_link_graph(assess_worlds(galaxy, rules, closed), rules,
                                          BarrierIndex(galaxy, rules.allies, barriers), 1);
  for (const LinkTrade& link : results.links) {
    const search::Arc* arc = link_graph.graph.find_arc(node_of(link.a), node_of(link.b));
    if (arc == nullptr || link.cost > arc->cost() ||
        link.cost < link_graph.graph.links()[arc->link].floor) {
      throw Error(ErrorKind::damaged, "the stored links do not fit the stored galaxy and rules");
    }
    link_graph.graph.lower(node_of(link.a), node_of(link.b), link.cost);
  }
  return link_graph;
}

}  // namespace

struct LaneFinder::State {
  State(LinkGraph links, const search::Options& options, search::RouteHistory& routes)
      : link_graph(std::move(links)),
        router(link_graph.graph, link_graph.embedding, link_graph.components, options) {
    router.preheater().use_history(routes);
  }

  LinkGraph link_graph;
  search::Router router;
};

LaneFinder::LaneFinder(const Galaxy& galaxy, const Rules& rules, const Results& results,
                       const search::Options& options, search::RouteHistory& routes,
                       const Barriers& barriers)
    : state_(std::make_unique<State>(links_after(galaxy, rules, barriers, results), options,
                                     routes)) {}

LaneFinder::~LaneFinder() = default;

std::optional<Lane> LaneFinder::find(WorldId from, WorldId to) {
  const search::NodeId goal = node_of(to);
  if (!state_->link_graph.components.connected(node_of(from), goal)) return std::nullopt;
  state_->router.begin(node_of(from), {&goal, 1});
  const search::Path path = state_->router.find(goal);
  std::vector<search::NodeId> nodes;
  state_->router.paths().trace(path.end, nodes);
  state_->router.forget_paths();
  Lane lane{.stops = std::vector<WorldId>(nodes.size()), .cost = path.cost};
  std::ranges::transform(nodes, lane.stops.begin(), world_of);
  return lane;
}

search::Counters LaneFinder::counters() const { return state_->router.counters(); }

}  // namespace starlane::trade

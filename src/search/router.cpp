#include "search/router.hpp"

#include "search/counters.hpp"
#include "search/landmark_placement.hpp"

namespace starlane::search {
namespace {

/// In automatic mode, an origin with more goals than this gets a shared search.
constexpr std::size_t most_goals_alone = 2;

/// Keeping landmarks in repair pays only if every search uses them.
Options::Heuristics landmarks_wanted(const Options& options) {
  return options.mode == Mode::per_pair ? options.heuristics : Options::Heuristics{.landmarks = 0};
}

std::size_t routes_per_node(const Options& options) {
  if (!options.bounds.preheat) return 0;
  // In automatic mode few searches ask the history, so a large one is not worth its upkeep.
  return options.mode == Mode::automatic ? 4 : 40;
}

}  // namespace

Router::Router(Graph& graph, const Layout& layout, const Components& components,
               const Options& options, std::span<const NodeId> busiest)
    : graph_(&graph),
      layout_(&layout),
      options_(options),
      tree_(graph.node_count(), queue_for(graph, options.queue)),
      shared_(graph, tree_, options),
      view_(graph),
      pruner_(graph, options),
      landmarks_(place_landmarks(graph, components, layout, landmarks_wanted(options), busiest)),
      history_(graph.node_count(), routes_per_node(options), options.bounds.reheat),
      bounds_(graph, history_, options.bounds),
      path_nodes_(graph.node_count()),
      path_links_(graph.node_count()) {}

void Router::begin(NodeId origin, std::span<const NodeId> goals) {
  origin_ = origin;
  const bool automatic = options_.mode == Mode::automatic;
  sharing_ = automatic ? goals.size() > most_goals_alone : options_.mode == Mode::shared;
  // A shared search needs a bound for every goal, which costs more than it saves.
  const bool bounding = !(automatic && sharing_) || earlier_ != nullptr;
  if (bounding && options_.bounds.preheat) bounds_.start(origin);
  if (!sharing_) return;
  pruner_.visit(tree_.reached());
  shared_.start(origin, bounding ? upper_bound(goals) : infinite_cost);
}

Path Router::find(NodeId goal) {
  if (sharing_) {
    shared_.reach(goal);
  } else {
    search_alone(goal);
  }
  const Path path = trace(goal);
  history_.record(path.nodes, path.cost);
  if (!sharing_ && options_.bounds.preheat) bounds_.add_route(goal, path.cost);
  return path;
}

void Router::lower(LinkId link, Cost cost) {
  graph_->lower(link, cost);
  if (landmarks_.count() > 0) unrepaired_.push_back(link);
  if (sharing_) shared_.lowered(link);
}

void Router::use_history(History& history) {
  bounds_ = UpperBounds(*graph_, history, options_.bounds);
}

Counters Router::counters() const {
  Counters perimeters = shared_.counters();
  perimeters.searches = 0;
  return tree_.counters() + perimeters + bounds_.counters() + Counters{.bounded = bounded_};
}

void Router::search_alone(NodeId goal) {
  pruner_.visit(tree_.reached());
  landmarks_.repair(unrepaired_);
  unrepaired_.clear();
  const auto estimate = max_of(only_if(options_.heuristics.parsecs, StraightLine(*layout_, goal)),
                               only_if(options_.heuristics.min_edge, CheapestLink{graph_, goal}),
                               only_if(landmarks_.count() > 0, landmarks_.toward(goal)));
  view_.aim_at(goal);
  tree_.start(origin_);
  tree_.run(view_, estimate,
            {.goal = goal, .bound = upper_bound({&goal, 1}), .ties = Ties::earliest});
}

Cost Router::upper_bound(std::span<const NodeId> goals) {
  Cost bound{0};
  for (const NodeId goal : goals) {
    bound = std::max(bound, upper_bound(goal));
    if (bound == infinite_cost) return bound;
  }
  ++bounded_;
  return bound;
}

Cost Router::upper_bound(NodeId goal) {
  Cost bound = options_.bounds.preheat ? bounds_.to(goal) : infinite_cost;
  if (options_.bounds.landmarks) bound = std::min(bound, landmarks_.upper_bound(origin_, goal));
  if (earlier_ != nullptr)
    bound = std::min(bound, price_same_route(*graph_, *earlier_, origin_, goal));
  return bound;
}

Path Router::trace(NodeId goal) {
  std::size_t jumps = 0;
  std::int32_t steps = 0;
  // Each parent is a load to wait for, which leaves time to add up the steps for nothing.
  for (NodeId node = goal; node != origin_; ++jumps) {
    const auto [cost, parent, link] = tree_.label(node);
    path_nodes_[jumps] = node;
    path_links_[jumps] = link;
    steps += steps_between(layout_->points[node], layout_->points[parent]);
    node = parent;
  }
  path_nodes_[jumps] = origin_;
  return {
      {path_nodes_.data(), jumps + 1}, {path_links_.data(), jumps}, tree_.label(goal).cost, steps};
}

}  // namespace starlane::search

#include "search/routing/router.hpp"

#include <utility>

#include "search/counters.hpp"
#include "search/heuristics/landmark_placement.hpp"

namespace starlane::search {
namespace {

/// Searches that do not use the history add only their first routes, which join the great hubs.
constexpr std::int64_t hub_routes = 2000;

/// Keeping landmarks in repair pays only if every search uses them.
Landmarks landmarks_for(const Graph& graph, const Embedding& embedding,
                        const Components& components, const Options& options, const Hints& hints) {
  Options::Heuristics wanted = options.heuristics;
  if (options.mode != Mode::per_pair) wanted = {.landmarks = 0};
  const bool by_origins = wanted.placement == Placement::busiest && hints.busiest;
  return place_landmarks(graph, components, embedding, wanted,
                         by_origins ? hints.busiest() : std::vector<NodeId>{});
}

std::size_t routes_per_node(const Options& options) {
  if (!options.bounds.preheat) return 0;
  // In automatic mode few searches ask the history, so a large one is not worth its upkeep.
  return options.mode == Mode::automatic ? 2 : 40;
}

}  // namespace

Router::Router(Graph& graph, const Embedding& embedding, const Components& components,
               const Options& options, Hints hints)
    : graph_(&graph),
      embedding_(&embedding),
      options_(options),
      near_steps_(hints.near_steps),
      alone_(graph.node_count(), queue_for(graph, options.queue)),
      view_(graph),
      shared_(graph, options),
      pruner_(graph, options),
      landmarks_(landmarks_for(graph, embedding, components, options, hints)),
      history_(graph.node_count(), routes_per_node(options), options.bounds.reheat),
      bounds_(graph, history_, options.bounds),
      paths_(embedding, std::move(hints.final_costs)),
      last_hops_(graph.node_count()) {}

void Router::begin(NodeId origin, std::span<const NodeId> goals) {
  origin_ = origin;
  const bool lone_and_far =
      goals.size() == 1 &&
      steps_between(embedding_->points[origin], embedding_->points[goals.front()]) > near_steps_;
  sharing_ = options_.mode == Mode::automatic ? !lone_and_far : options_.mode == Mode::shared;
  const bool bounding = uses_history() || earlier_ != nullptr;
  if (bounding && options_.bounds.preheat) bounds_.start(origin);
  if (!sharing_) return;
  prune();
  shared_.start(origin, bounding ? upper_bound(goals) : infinite_cost);
}

Path Router::find(NodeId goal) {
  if (sharing_ && !shared_.reach(goal)) {
    sharing_ = false;
    if (options_.bounds.preheat) bounds_.start(origin_);
  }
  const Path path =
      sharing_ ? Path{shared_.trace(goal, paths_), shared_.cost(goal)} : search_alone(goal);
  const bool worth_recording = uses_history() || found_++ < hub_routes;
  if (worth_recording && history_.has_room(origin_, goal)) {
    paths_.trace(path.end, nodes_);
    history_.record(nodes_, path.cost);
  }
  return path;
}

std::optional<Path> Router::follow(std::span<const NodeId> nodes) {
  Path path{paths_.add_origin(nodes.front())};
  for (const NodeId node : nodes.subspan(1)) {
    const Arc* arc = graph_->find_arc(paths_[path.end].node, node);
    if (arc == nullptr) return std::nullopt;
    path = {paths_.extend(path.end, node, arc->cost()), path.cost + arc->cost()};
  }
  return path;
}

void Router::forget_paths() {
  paths_.clear();
  shared_.forget_paths();
}

void Router::use_history(History& history) {
  bounds_ = UpperBounds(*graph_, history, options_.bounds);
}

Counters Router::counters() const {
  return alone_.counters() + shared_.counters() + bounds_.counters() +
         Counters{.bounded = bounded_};
}

Path Router::search_alone(NodeId goal) {
  prune();
  landmarks_.repair(unrepaired_);
  unrepaired_.clear();
  const auto estimate =
      max_of(only_if(options_.heuristics.parsecs, StraightLine(*embedding_, goal)),
             only_if(options_.heuristics.min_edge, CheapestLink{graph_, goal}),
             only_if(landmarks_.count() > 0, landmarks_.toward(goal)));
  view_.aim_at(goal);
  alone_.start(origin_);
  alone_.run(view_, estimate,
             {.goal = goal, .bound = upper_bound({&goal, 1}), .ties = Ties::earliest});

  alone_.trace(goal, nodes_);
  Path path;
  for (const NodeId node : nodes_) {
    const Cost cost = alone_.label(node).cost;
    HopId& hop = last_hops_[node];
    if (!paths_.holds(hop, path.end, node, cost - path.cost)) {
      hop = node == origin_ ? paths_.add_origin(node)
                            : paths_.extend(path.end, node, cost - path.cost);
    }
    path = {hop, cost};
  }
  if (options_.bounds.preheat) bounds_.add_route(goal, path.cost);
  return path;
}

/// Tells the pruner where the last search went, before the next one begins.
void Router::prune() {
  pruner_.visit(std::exchange(last_was_shared_, sharing_) ? shared_.settled() : alone_.reached());
}

void Router::lower(HopId hop, Cost cost) {
  const NodeId tail = paths_[paths_[hop].before].node;
  const NodeId head = paths_[hop].node;
  paths_.reprice(hop, cost);
  const LinkId link = graph_->lower(tail, head, cost);
  if (landmarks_.count() > 0)
    unrepaired_.push_back({tail, head, cost, graph_->links()[link].floor});
  if (sharing_) shared_.lowered(tail, head, cost);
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

}  // namespace starlane::search

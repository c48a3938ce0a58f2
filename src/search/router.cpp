#include "search/router.hpp"

#include "search/counters.hpp"
#include "search/landmark_placement.hpp"

namespace starlane::search {

Router::Router(Graph& graph, const Layout& layout, const Components& components,
               const Options& options, std::vector<NodeId> busiest)
    : graph_(&graph),
      layout_(&layout),
      components_(&components),
      options_(options),
      busiest_(std::move(busiest)),
      search_(graph.node_count(), BucketQueue(graph.least_floor(), options.queue)),
      history_(graph.node_count(), 64, options.bounds.reheat),
      bounds_(graph, history_, options.bounds),
      dead_links_(graph),
      heat_(graph.node_count()),
      due_(graph.node_count(), 8) {}

void Router::tidy() {
  if (!options_.drop_dead_links) return;
  for (const NodeId node : search_.reached()) {
    if (++heat_[node] < due_[node]) continue;
    due_[node] *= 3;
    dead_links_.sweep(node);
  }
}

void Router::begin(NodeId origin, std::span<const NodeId> goals) {
  origin_ = origin;
  shared_ =
      options_.mode == Mode::shared || (options_.mode == Mode::automatic && std::ssize(goals) > 0);
  if (options_.bounds.preheat) bounds_.start(origin);
  if (!shared_) return;
  tidy();
  shared_bound_ = Cost{0};
  for (const NodeId goal : goals) {
    shared_bound_ = std::max(shared_bound_, upper_bound(goal));
    if (shared_bound_ == infinite_cost) break;
  }
  counters_.bounded += shared_bound_ < infinite_cost;
  search_.start(origin);
}

Cost Router::upper_bound(NodeId goal) {
  Cost bound = options_.bounds.preheat ? bounds_.to(goal) : infinite_cost;
  if (earlier_ != nullptr) {
    const auto routes = earlier_->routes_at(goal);
    const auto same = std::ranges::find(routes, origin_, &PastRoute::other_end);
    if (same != routes.end())
      bound = std::min(bound, price_path(*graph_, earlier_->path(same->id)));
  }
  if (options_.bounds.landmarks && landmarks_)
    bound = std::min(bound, landmarks_->upper_bound(origin_, goal));
  return bound;
}

void Router::find_alone(NodeId goal) {
  tidy();
  if (!landmarks_) {
    landmarks_ = place_landmarks(*graph_, *components_, *layout_, options_.heuristics, busiest_);
  }
  landmarks_->repair(lowered_);
  lowered_.clear();
  const auto estimate = max_of(only_if(options_.heuristics.parsecs, StraightLine(*layout_, goal)),
                               only_if(options_.heuristics.min_edge, CheapestLink{graph_, goal}),
                               only_if(landmarks_->count() > 0, landmarks_->toward(goal)));
  const Cost bound = upper_bound(goal);
  counters_.bounded += bound < infinite_cost;
  search_.start(origin_);
  search_.run(*graph_, estimate, {.goal = goal, .bound = bound, .ties = Ties::earliest});
}

const Path& Router::find(NodeId goal) {
  if (shared_) {
    search_.run(*graph_, NoHeuristic{},
                {.goal = goal,
                 .bound = shared_bound_,
                 .ties = Ties::earliest,
                 .last_step = options_.heuristics.min_edge ? graph_->cheapest(goal) : Cost{0}});
  } else {
    find_alone(goal);
  }
  path_.cost = search_.label(goal).cost;
  path_.nodes.assign(1, goal);
  path_.links.clear();
  for (NodeId node = goal; node != origin_;) {
    const auto& label = search_.label(node);
    path_.links.push_back(label.link);
    path_.nodes.push_back(node = label.parent);
  }
  if (options_.bounds.preheat) {
    history_.record(path_.nodes, path_.cost);
    bounds_.add_route(goal, path_.cost);
  }
  return path_;
}

void Router::lower(LinkId id, Cost cost) {
  graph_->lower(id, cost);
  if (landmarks_ && landmarks_->count()) lowered_.push_back(id);
  if (!shared_) return;
  const Link& link = graph_->links()[id];
  const auto [tail, head] =
      search_.label(link.b).link == id ? std::pair(link.a, link.b) : std::pair(link.b, link.a);
  search_.relax(head, {search_.label(tail).cost + cost, tail, id}, NoHeuristic{}, shared_bound_);
}

void Router::use_history(History& history) {
  bounds_ = UpperBounds(*graph_, history, options_.bounds);
}

void Router::reheat_from(History& earlier) { earlier_ = &earlier; }

Counters Router::counters() const { return counters_ + search_.counters() + bounds_.counters(); }

}  // namespace starlane::search

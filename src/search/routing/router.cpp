#include "search/routing/router.hpp"

#include <cstdint>
#include <utility>

#include "search/counters.hpp"
#include "search/heuristics/landmark_placement.hpp"

namespace starlane::search {
namespace {

/// Landmarks must hear of every discount, and that pays only if every search uses them.
Landmarks landmarks_for(const Graph& graph, const Embedding& embedding,
                        const Components& components, const Options& options, const Hints& hints) {
  Options::Heuristics wanted = options.heuristics;
  if (options.mode != Mode::per_pair) wanted = {.landmarks = 0};
  const bool by_origins = wanted.placement == Placement::busiest && hints.busiest;
  return place_landmarks(graph, components, embedding, wanted,
                         by_origins ? hints.busiest() : std::vector<NodeId>{});
}

}  // namespace

Router::Router(Graph& graph, const Embedding& embedding, const Components& components,
               const Options& options, Hints hints)
    : mode_(options.mode),
      workspace_{&graph, Pruner(graph, options, hints.prunes_in_background),
                 Preheater(graph, options), PathTree(embedding, std::move(hints.final_costs))},
      per_pair_(workspace_, embedding, landmarks_for(graph, embedding, components, options, hints),
                options),
      shared_(workspace_, options) {
  if (mode_ == Mode::automatic &&
      hints.discount_divisor >= GuidedStrategy::least_discount_divisor) {
    guided_.emplace(workspace_, options, hints.discount_divisor);
  }
}

void Router::begin(NodeId origin, std::span<const NodeId> goals) {
  assert(origin.value < workspace_.graph->node_count());
  origin_ = origin;
  switch_to(strategy_for(goals), goals);
}

Path Router::find(NodeId goal) {
  assert(origin_.valid() && "begin comes first");
  std::optional<Path> path;
  // A* finds any path, so this ends. It then serves the origin's remaining goals too.
  while (!(path = current_->find(goal))) switch_to(per_pair_, {&goal, 1});
  assert(paths()[path->end].node == goal);
  return *path;
}

void Router::end() { std::exchange(current_, &per_pair_)->end(); }

std::optional<Path> Router::follow(std::span<const NodeId> nodes) {
  assert(!origin_.valid() && !nodes.empty());
  PathTree& tree = workspace_.paths;
  Path path{tree.add_origin(nodes.front())};
  for (const NodeId node : nodes.subspan(1)) {
    const Arc* arc = workspace_.graph->find_arc(tree[path.end].node, node);
    if (arc == nullptr) return std::nullopt;
    path = {tree.extend(path.end, node, arc->cost()), path.cost + arc->cost()};
  }
  return path;
}

void Router::catch_up(LinkId link, Cost cost) {
  Link lowered = workspace_.graph->links()[link];
  lowered.cost = cost;
  current_->undercut(lowered);
  workspace_.graph->lower(lowered.a, lowered.b, cost);
  workspace_.pruner.lowered(lowered.a, lowered.b, cost);
}

void Router::forget_paths() {
  workspace_.paths.clear();
  shared_.forget_paths();
}

Counters Router::counters() const {
  return per_pair_.counters() + shared_.counters() + workspace_.preheater.counters() +
         (guided_ ? guided_->counters() : Counters{});
}

Strategy& Router::strategy_for(std::span<const NodeId> goals) {
  if (guided_) return *guided_;
  const bool shares = mode_ == Mode::automatic ? goals.size() > 1 : mode_ == Mode::shared;
  if (shares) return shared_;
  return per_pair_;
}

void Router::switch_to(Strategy& next, std::span<const NodeId> goals) {
  current_->end();
  current_ = &next;
  current_->begin(origin_, goals);
}

LinkId Router::lower(HopId hop, Cost cost) {
  PathTree& tree = workspace_.paths;
  const NodeId tail = tree[tree[hop].before].node;
  const NodeId head = tree[hop].node;
  tree.reprice(hop, cost);
  const LinkId link = workspace_.graph->lower(tail, head, cost);
  workspace_.pruner.lowered(tail, head, cost);
  current_->lowered(tail, {head, link, static_cast<std::int32_t>(cost.value)});
  return link;
}

}  // namespace starlane::search

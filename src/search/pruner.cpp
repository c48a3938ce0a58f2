#include "search/pruner.hpp"

#include <algorithm>

#include "search/heuristics.hpp"

namespace starlane::search {
namespace {

constexpr std::uint16_t first_interval = 10;
constexpr int interval_growth = 4;
constexpr int longest_interval = 4000;
constexpr int nodes_a_look = 40;

/// A look needs no exact order, and wide buckets leave fewer empty ones to pass.
constexpr int bucket_links = 16;

}  // namespace

Pruner::Pruner(Graph& graph, const Options& options)
    : graph_(&graph),
      drop_dead_links_(options.drop_dead_links),
      mark_dead_ends_(options.dead_ends),
      schedules_(graph.node_count(), {first_interval, first_interval}),
      nearby_(graph.node_count(), BucketQueue(graph.least_floor() * bucket_links)) {}

void Pruner::visit(std::span<const NodeId> reached) {
  if (!drop_dead_links_ && !mark_dead_ends_) return;
  for (const NodeId node : reached) {
    Schedule& schedule = schedules_[node];
    if (--schedule.countdown > 0) continue;
    schedule.countdown = schedule.interval =
        static_cast<std::uint16_t>(std::min(schedule.interval * interval_growth, longest_interval));
    prune(node);
  }
}

void Pruner::prune(NodeId node) {
  // Every label is the cost of a real path, so even an unfinished search gives proofs.
  nearby_.start(node);
  nearby_.run(*graph_, NoHeuristic{}, {.budget = nodes_a_look});
  if (drop_dead_links_) {
    found_.clear();
    for (const Arc& arc : graph_->arcs(node)) {
      if (nearby_.label(arc.head).cost < arc.cost()) found_.push_back(arc.link);
    }
    for (const LinkId link : found_) graph_->drop(link);
  }
  if (mark_dead_ends_) {
    found_.clear();
    for (const Arc& arc : graph_->through_arcs(node)) {
      if (is_dead_end(arc)) found_.push_back(arc.link);
    }
    for (const LinkId link : found_) graph_->mark_dead_end(node, link);
  }
}

bool Pruner::is_dead_end(const Arc& arc) const {
  return std::ranges::all_of(graph_->arcs(arc.head), [&](const Arc& onward) {
    return nearby_.label(onward.head).cost < arc.cost() + onward.cost();
  });
}

}  // namespace starlane::search

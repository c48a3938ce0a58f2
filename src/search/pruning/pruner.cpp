#include "search/pruning/pruner.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::search {
namespace {

/// Visits are sampled, one in this many, which is enough to find the busy nodes.
constexpr std::size_t stride = 5;

/// The sampled visits between two prunings of one node.
constexpr std::uint16_t first_interval = 2;
constexpr int interval_growth = 4;
constexpr int longest_interval = 800;

/// How far the search around a node goes.
constexpr int nodes_to_settle = 32;

}  // namespace

Pruner::Pruner(Graph& graph, const Options& options, bool own_thread)
    : schedules_(graph.node_count(), {first_interval, first_interval}) {
  if (!options.drop_dead_links && !options.dead_ends) return;
  if (own_thread) {
    background_ = std::make_unique<BackgroundPruner>(graph, options, nodes_to_settle);
  } else {
    in_place_ = std::make_unique<NodePruner>(graph, options, nodes_to_settle);
  }
}

void Pruner::visit(std::span<const NodeId> reached) {
  if (!in_place_ && !background_) return;
  std::size_t place = visits_to_skip_;
  for (; place < reached.size(); place += stride) {
    const NodeId node = reached[place];
    Schedule& schedule = schedules_[node];
    assert(schedule.countdown > 0);
    if (--schedule.countdown > 0) continue;
    schedule.countdown = schedule.interval =
        static_cast<std::uint16_t>(std::min(schedule.interval * interval_growth, longest_interval));
    background_ ? background_->ask_to_prune(node) : in_place_->prune(node);
  }
  visits_to_skip_ = place - reached.size();
  if (background_) background_->exchange();
}

}  // namespace starlane::search

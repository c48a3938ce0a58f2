#include "search/pruning/background_pruner.hpp"

#include <cstddef>
#include <utility>

namespace starlane::search {
namespace {

/// Waking the other thread costs as much as pruning several nodes.
constexpr std::size_t nodes_a_batch = 64;

}  // namespace

BackgroundPruner::BackgroundPruner(Graph& graph, const Options& options, int nodes_to_settle)
    : graph_(&graph),
      last_lowered_(graph.node_count(), BatchId{0}),
      copy_(graph),
      pruner_(copy_, options, nodes_to_settle) {}

void BackgroundPruner::exchange() {
  if (batch_.nodes.size() >= nodes_a_batch) send();
  if (has_findings_) apply_findings();
}

void BackgroundPruner::catch_up() {
  queue_.drain();
  apply_findings();
}

void BackgroundPruner::send() {
  Batch full = std::exchange(batch_, {.number = BatchId{batch_.number.value + 1}});
  const std::size_t bytes = full.discounts.capacity() * sizeof(Discount);
  queue_.push([this, batch = std::move(full)] { prune_copy(batch); }, bytes);
}

void BackgroundPruner::prune_copy(const Batch& batch) {
  for (const auto& [a, b, cost] : batch.discounts) copy_.lower(a, b, cost);
  std::vector<Finding> found;
  for (const NodeId node : batch.nodes) {
    pruner_.prune(node);
    for (const NodeId head : pruner_.dropped()) found.push_back({node, head, batch.number, true});
    for (const NodeId head : pruner_.marked()) found.push_back({node, head, batch.number, false});
  }
  const std::scoped_lock lock(mutex_);
  findings_.insert(findings_.end(), found.begin(), found.end());
  has_findings_ = true;
}

void BackgroundPruner::apply_findings() {
  received_.clear();
  {
    const std::scoped_lock lock(mutex_);
    received_.swap(findings_);
    has_findings_ = false;
  }
  for (const auto& [tail, head, after, is_dead] : received_) {
    if (is_dead) {
      graph_->drop(tail, head);
    } else if (last_lowered_[head] <= after) {
      graph_->mark_last_hop(tail, head);
    }
  }
}

}  // namespace starlane::search

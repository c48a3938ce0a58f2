#include "comms/design/draft.hpp"

#include <algorithm>
#include <cassert>

namespace starlane::comms {

Draft::Draft(std::size_t node_count, const IdVector<SourceId, NodeId>& sources)
    : source_count_(sources.size()),
      neighbours_(node_count),
      jumps_(node_count * sources.size(), unreached) {
  for (const SourceId source : sources.ids()) entry(source, sources[source]) = 0;
}

bool Draft::has(NodeId a, NodeId b) const {
  return std::ranges::find(neighbours_[a], b) != neighbours_[a].end();
}

std::vector<Ends> Draft::links() const {
  std::vector<Ends> links;
  for (const NodeId a : neighbours_.ids()) {
    for (const NodeId b : neighbours_[a]) {
      if (a < b) links.emplace_back(a, b);
    }
  }
  std::ranges::sort(links);
  return links;
}

[[gnu::flatten]] void Draft::add(std::span<const Ends> links) {
  connect(links);
  for (SourceId source{0}; source.value < source_count_; ++source.value) {
    for (const auto& [a, b] : links) {
      offer(source, a, b);
      offer(source, b, a);
    }
    spread(source);
  }
}

bool Draft::try_to_remove(std::span<const Ends> links, const Judge& judge) {
  const bool agreed = remove_for_some(links, 1, judge);
  if (!agreed) put_back(links);
  return agreed;
}

bool Draft::sample_removal(std::span<const Ends> links, std::size_t step, const Judge& judge) {
  const bool agreed = remove_for_some(links, step, judge);
  put_back(links);
  return agreed;
}

[[gnu::flatten]] bool Draft::remove_for_some(std::span<const Ends> links, std::size_t step,
                                             const Judge& judge) {
  for (const auto& [a, b] : links) {
    assert(has(a, b));
    std::erase(neighbours_[a], b);
    std::erase(neighbours_[b], a);
  }
  undo_log_.clear();
  for (SourceId source{0}; source.value < source_count_; source = SourceId{source.value + step}) {
    const std::size_t logged = undo_log_.size();
    forget_unsupported(source, links);
    const auto raised = std::span(undo_log_).subspan(logged);
    for (const Former& former : raised) {
      for (const NodeId neighbour : neighbours_[former.node]) offer(source, neighbour, former.node);
    }
    spread(source);
    if (!judge(raised)) return false;
  }
  return true;
}

void Draft::put_back(std::span<const Ends> links) {
  connect(links);
  for (const Former& former : undo_log_) entry(former.source, former.node) = former.jumps;
  undo_log_.clear();
}

void Draft::connect(std::span<const Ends> links) {
  for (const auto& [a, b] : links) {
    assert(a != b && !has(a, b));
    neighbours_[a].push_back(b);
    neighbours_[b].push_back(a);
  }
}

void Draft::offer(SourceId source, NodeId from, NodeId to) {
  const int offered = jumps(source, from) + 1;
  if (offered >= jumps(source, to)) return;
  entry(source, to) = static_cast<Jumps>(offered);
  queue_.push(to, Cost{offered});
}

void Draft::spread(SourceId source) {
  while (queue_.least_key() < search::infinite_cost) {
    const NodeId node = queue_.pop();
    for (const NodeId neighbour : neighbours_[node]) offer(source, node, neighbour);
  }
  queue_.clear();
}

// An entry stands as long as a neighbour's is one less. Whenever one falls, those that may have
// leant on it are doubted again, so the order does not matter.
void Draft::forget_unsupported(SourceId source, std::span<const Ends> removed) {
  const auto doubt_if_beyond = [&](Jumps nearer, NodeId node) {
    if (jumps(source, node) == nearer + 1) doubtful_.push_back(node);
  };
  for (const auto& [a, b] : removed) {
    doubt_if_beyond(jumps(source, a), b);
    doubt_if_beyond(jumps(source, b), a);
  }
  while (!doubtful_.empty()) {
    const NodeId node = doubtful_.back();
    doubtful_.pop_back();
    const Jumps former = jumps(source, node);
    const auto supports = [&](NodeId other) { return jumps(source, other) + 1 == former; };
    if (former == unreached || std::ranges::any_of(neighbours_[node], supports)) continue;
    undo_log_.push_back({source, node, former});
    entry(source, node) = unreached;
    for (const NodeId neighbour : neighbours_[node]) doubt_if_beyond(former, neighbour);
  }
}

}  // namespace starlane::comms

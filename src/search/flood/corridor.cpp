#include "search/flood/corridor.hpp"

#include <algorithm>
#include <cassert>

#include "search/flood/follow_arcs.hpp"

namespace starlane::search {
namespace {

/// Like `std::remove_if` for the others, but without a branch.
std::span<Arrival> keep_those(std::span<Arrival> offers, auto is_wanted) {
  std::size_t kept = 0;
#pragma GCC unroll 2
  for (const Arrival offer : offers) {
    offers[kept] = offer;
    kept += is_wanted(offer) ? 1 : 0;
  }
  return offers.first(kept);
}

/// What a corridor knows of the ways from the origin.
struct OnlyOrigin {
  NodeId origin;
  bool knows(NodeId node) const { return node == origin; }
  static NodeId before(NodeId /*node*/) { return {}; }
};

}  // namespace

Corridor::Corridor(const Graph& graph)
    : graph_(&graph),
      code_(graph.code()),
      unreached_(code_.unreached()),
      labels_(graph.node_count(), unreached_),
      tracer_(graph) {}

void Corridor::start(NodeId goal) {
  for (const Arrival entry : entries_) labels_[code_.node(entry)] = unreached_;
  entries_.assign(1, code_.pack(Cost{0}, goal, goal));
  labels_[goal] = code_.pinned(entries_.front());
  is_contested_ = false;
  ++counters_.searches;
}

std::span<const NodeId> Corridor::search(const LaggingFlood& guide, std::size_t proven) {
  assert(code_.node(entries_.back()) == guide.origin() && proven <= entries_.size());
  const std::size_t nodes = entries_.size();
  path_.resize(nodes);
  std::ranges::transform(entries_, path_.rbegin(),
                         [&](Arrival entry) { return code_.node(entry); });

  expand(0, nodes - proven, guide);
  if (is_contested_) {
    expand(nodes - proven, nodes, guide);
    trace_ties(guide.origin());
  }
  assert(to_go(guide.origin()) <= code_.cost(guide.label(goal())) && "no bound is too low");
  counters_.queued += std::ssize(entries_);
  return path_;
}

/// Expands these entries, and then in rounds all that they lead to.
[[gnu::flatten]] void Corridor::expand(std::size_t first, std::size_t end,
                                       const LaggingFlood& guide) {
  const Cost guides_cost = code_.cost(guide.label(goal()));
  while (first < end) {
    const auto may_fit = guide.may_fit_within(std::min(guides_cost, to_go(guide.origin())));
    const std::span offers = gather_offers(std::span(entries_).subspan(first, end - first));
    first = entries_.size();
    for (const Arrival offer : keep_news(keep_those(offers, may_fit))) accept(offer);
    end = entries_.size();
  }
}

/// Follows, backwards, the arcs into the nodes whose entries are still labels.
std::span<Arrival> Corridor::gather_offers(std::span<const Arrival> round) {
  const std::size_t room = graph_->most_arcs_of(round.size()) + Graph::arcs_at_once;
  if (offers_.size() < room) offers_.resize(2 * room);
  const ArrivalCode code = code_;
  const auto arcs_of = graph_->packed_view(false);
  Arrival* out = offers_.data();
  for (const Arrival entry : round) {
    if (code.unpinned(labels_[code.node(entry)]) != entry) continue;
    ++counters_.settled;
    const std::span arcs = arcs_of(code.node(entry));
    out = follow_arcs(code.cost_bits(entry), arcs.data(), arcs.size(), out);
  }
  return {offers_.data(), out};
}

/// The offers that beat a label, or tie with it by another way.
std::span<Arrival> Corridor::keep_news(std::span<Arrival> offers) const {
  return keep_those(offers, [&, code = code_](Arrival offer) {
    const Arrival label = code.unpinned(labels_[code.node(offer)]);
    // Not `&&`, which would branch.
    return static_cast<bool>(static_cast<int>(code.cost_bits(offer) <= bits_of(label)) &
                             static_cast<int>(offer != label));
  });
}

void Corridor::accept(Arrival offer) {
  Arrival& label = labels_[code_.node(offer)];
  is_contested_ = is_contested_ || code_.is_pinned(label);
  if (code_.cost(offer) >= code_.cost(label)) return;
  label = offer;
  entries_.push_back(offer);
}

[[gnu::noinline]] void Corridor::trace_ties(NodeId origin) {
  tied_.assign(1, origin);
  tracer_.trace(goal(), [&](NodeId node) { return to_go(node); }, OnlyOrigin{origin}, tied_, path_);
  assert(path_.front() == origin);
}

}  // namespace starlane::search

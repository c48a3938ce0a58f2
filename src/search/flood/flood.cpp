#include "search/flood/flood.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "search/flood/follow_arcs.hpp"

namespace starlane::search {
namespace {

constexpr std::int64_t most_buckets_in_ring = 1 << 12;

/// Wider than was asked for if the ring could not span the dearest link otherwise.
int width_shift_for(const Graph& graph, Cost wanted) {
  const Cost least{4 * graph.dearest().value / most_buckets_in_ring};
  const Cost width = std::min(std::max(wanted, least), graph.code().horizon());
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(width.value))) - 1;
}

/// The ring spans several of the dearest links, which leaves room to go back after a discount.
std::size_t ring_size_for(const Graph& graph, int width_shift) {
  const std::int64_t buckets = 8 * ((graph.dearest().value >> width_shift) + 1);
  return std::bit_ceil(static_cast<std::size_t>(std::min(buckets, most_buckets_in_ring)));
}

}  // namespace

Flood::Flood(const Graph& graph, Arcs arcs, Cost bucket_width)
    : graph_(&graph),
      arcs_(arcs),
      code_(graph.code()),
      unreached_(code_.unreached()),
      width_shift_(width_shift_for(graph, bucket_width)),
      labels_(graph.node_count(), unreached_),
      ring_(ring_size_for(graph, width_shift_)),
      ring_mask_(ring_.size() - 1) {
  assert(bucket_width > Cost{0} && std::has_single_bit(ring_.size()));
  make_room(1);
}

void Flood::start(NodeId origin, Cost bound) {
  assert(origin.value < labels_.size() && bound >= Cost{0});
  const ArrivalCode code = code_;
  const Arrival unreached = unreached_;
  Arrival* const labels = labels_.data();
#pragma GCC unroll 4
  for (const Arrival arrival : arrivals()) labels[code.node(arrival).value] = unreached;
  std::ranges::fill(ring_, EntryId{none});
  bucket_ = waiting_ = settled_count_ = 0;
  entry_count_ = 1;
  bound_ = code_.pack(bound + Cost{1}, NodeId{0}, NodeId{0});
  rerouted_ = false;
  ++counters_.searches;
  enqueue(code_.pack(Cost{0}, origin, origin));
}

void Flood::grow_by(std::int64_t nodes) {
  const std::int64_t enough = counters_.settled + nodes;
  while (counters_.settled < enough && grow(infinite_cost)) continue;
}

Cost Flood::least_open() const {
  if (waiting_ == 0) return infinite_cost;
  std::size_t bucket = bucket_;
  while (is_empty(bucket)) ++bucket;
  assert(bucket - bucket_ < ring_.size());
  return start_of(bucket);
}

void Flood::unpin_all() {
  for (const Arrival arrival : arrivals()) {
    Arrival& label = labels_[code_.node(arrival)];
    label = code_.unpinned(label);
  }
  rerouted_ = false;
}

// The loops below copy members to locals, as the compiler must assume that a store changes them.

/// Empties the current bucket, and follows the arcs of the entries that are still labels.
std::span<const Arrival> Flood::gather_offers() {
  // A round expands no node twice.
  const std::size_t room = graph_->most_arcs_of(waiting_) + Graph::arcs_at_once;
  if (offers_.size() < room) offers_.resize(2 * room);
  const ArrivalCode code = code_;
  const auto arcs_of = graph_->packed_view(arcs_ == Arcs::through);
  const Arrival* const labels = labels_.data();
  const Arrival* const entries = entries_.data();
  const EntryId* const next = next_.data();
  NodeId* settled = settled_.data() + settled_count_;
  Arrival* out = offers_.data();
  std::size_t taken = 0;
  for (EntryId entry = std::exchange(ring_[bucket_ & ring_mask_], none); entry != none;
       entry = next[entry.value], ++taken) {
    const Arrival arrival = entries[entry.value];
    const NodeId tail = code.node(arrival);
    // 1 or 0, to multiply by: a stale entry then adds no arcs, without a branch.
    const std::size_t current = code.unpinned(labels[tail.value]) == arrival;
    const std::span arcs = arcs_of(tail);
    const std::size_t degree = arcs.size() * current;
    *settled = tail;
    settled += current;
    out = follow_arcs(code.cost_bits(arrival), arcs.data(), degree, out);
  }
  assert(taken <= waiting_ && out + Graph::arcs_at_once <= offers_.data() + offers_.size());
  waiting_ -= taken;
  const std::size_t settled_count = settled - settled_.data();
  counters_.settled += static_cast<std::int64_t>(settled_count - settled_count_);
  assert(settled_count < entry_count_ && "an entry is expanded at most once");
  settled_count_ = settled_count;
  return {offers_.data(), out};
}

[[gnu::flatten]] void Flood::expand_bucket() { enqueue_until(keep_improvements(gather_offers())); }

/// Appends to the entries the offers that beat a label. Returns where they end.
std::size_t Flood::keep_improvements(std::span<const Arrival> offers) {
  make_room(offers.size());
  const ArrivalCode code = code_;
  Arrival* const entries = entries_.data();
  std::size_t end = entry_count_;
#pragma GCC unroll 2
  for (const Arrival offer : offers) {
    entries[end] = offer;
    end += offer < labels_[code.node(offer)] ? 1 : 0;
  }
  return bound_ < unreached_ ? keep_within_bound(end) : end;
}

std::size_t Flood::keep_within_bound(std::size_t end) {
  const std::span added(entries_.data() + entry_count_, entries_.data() + end);
  const auto beyond = std::ranges::remove_if(added, [&](Arrival offer) { return offer >= bound_; });
  counters_.pruned += std::ssize(beyond);
  return end - beyond.size();
}

[[gnu::flatten]] void Flood::enqueue(Arrival arrival) {
  if (arrival >= bound_) {
    ++counters_.pruned;
    return;
  }
  bucket_ = std::min(bucket_, static_cast<std::size_t>(code_.cost(arrival).value >> width_shift_));
  make_room(1);
  entries_[EntryId{entry_count_}] = arrival;
  enqueue_until(entry_count_ + 1);
}

/// Makes the appended entries labels, and links them into their buckets.
void Flood::enqueue_until(std::size_t end) {
  const ArrivalCode code = code_;
  const int shift = code.cost_shift() + width_shift_;
  Arrival* const labels = labels_.data();
  const Arrival* const entries = entries_.data();
  EntryId* const next = next_.data();
  EntryId* const ring = ring_.data();
  const std::size_t ring_mask = ring_mask_;
  const auto arcs_of = graph_->packed_view(false);
  for (std::size_t entry = entry_count_; entry < end; ++entry) {
    const Arrival arrival = entries[entry];
    Arrival& label = labels[code.node(arrival).value];
    const Arrival former = label;
    // A round is too short to hide the cache miss on a node's arcs, so they are prefetched now.
    const Arrival* const arcs = arcs_of(code.node(arrival)).data();
    __builtin_prefetch(arcs);
    __builtin_prefetch(arcs + Graph::arcs_at_once - 1);
    label = Arrival{std::min(bits_of(former), bits_of(arrival))};
    if (code.is_pinned(former)) [[unlikely]]
      repin(former, arrival);
    const std::size_t bucket = bits_of(arrival) >> shift;
    assert(arrival < bound_);
    next[entry] = std::exchange(ring[bucket & ring_mask], EntryId{entry});
  }
  const std::size_t added = end - std::exchange(entry_count_, end);
  waiting_ += added;
  counters_.queued += static_cast<std::int64_t>(added);
}

[[gnu::noinline]] void Flood::repin(Arrival former, Arrival arrival) {
  rerouted_ = rerouted_ || (arrival < former && code_.from(former) != code_.from(arrival));
  pin(code_.node(arrival));
}

void Flood::make_room(std::size_t entries) {
  if (entry_count_ + entries <= entries_.size()) [[likely]]
    return;
  const std::size_t size = 2 * (entry_count_ + entries);
  entries_.resize(size);
  next_.resize(size);
  settled_.resize(size);
}

}  // namespace starlane::search

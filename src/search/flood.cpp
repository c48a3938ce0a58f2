#include "search/flood.hpp"

#include <bit>
#include <cstring>
#include <utility>

namespace starlane::search {
namespace {

constexpr std::int64_t most_buckets_in_ring = 1 << 12;

/// The ring spans the dearest link, if need be with wider buckets than were asked for.
int width_shift_for(const Graph& graph, Cost wanted) {
  const Cost least{2 * graph.dearest().value / most_buckets_in_ring};
  const Cost width = std::min(std::max(wanted, least), graph.code().horizon());
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(width.value))) - 1;
}

/// Follows `Graph::arcs_at_once` arcs, however many of them belong to the node.
void follow_arcs(std::uint64_t cost_bits, const Arrival* arcs, Arrival* offers) {
  using Pair [[gnu::vector_size(2 * sizeof(Arrival))]] = std::uint64_t;
#pragma GCC unroll 8
  for (std::size_t arc = 0; arc < Graph::arcs_at_once; arc += 2) {
    Pair pair;
    std::memcpy(&pair, arcs + arc, sizeof pair);
    pair += cost_bits;
    std::memcpy(offers + arc, &pair, sizeof pair);
  }
}

}  // namespace

Flood::Flood(const Graph& graph, Arcs arcs, Cost bucket_width)
    : graph_(&graph),
      arcs_(arcs),
      code_(graph.code()),
      unreached_(code_.pack(code_.horizon(), NodeId{0}, NodeId{0})),
      width_shift_(width_shift_for(graph, bucket_width)),
      labels_(graph.node_count(), unreached_),
      ring_(std::bit_ceil(static_cast<std::size_t>(graph.dearest().value >> width_shift_) + 2)),
      ring_mask_(ring_.size() - 1) {
  make_room(1);
}

void Flood::start(NodeId origin, Cost bound) {
  const ArrivalCode code = code_;
  const Arrival unreached = unreached_;
  for (const Arrival arrival : arrivals()) labels_[code.node(arrival)] = unreached;
  std::ranges::fill(ring_, none);
  bucket_ = waiting_ = settled_count_ = 0;
  entry_count_ = 1;
  least_new_ = unreached_;
  bound_ = code_.pack(bound + Cost{1}, NodeId{0}, NodeId{0});
  torn_ = false;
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
  return bucket == bucket_ ? std::min(code_.cost(least_new_), start_of(bucket)) : start_of(bucket);
}

void Flood::unpin_all() {
  for (const Arrival arrival : arrivals()) {
    Arrival& label = labels_[code_.node(arrival)];
    label = Arrival{bits_of(label) | loose};
  }
  torn_ = false;
}

[[gnu::flatten]] void Flood::expand_bucket(Cost limit) {
  const std::span offers = gather_offers();
  // What this round finds can join the next bucket, unless it is catching up on a discount.
  const bool lags = code_.cost(least_new_) + start_of(1) < start_of(bucket_);
  if (start_of(bucket_ + 1) <= limit && !lags) ++bucket_;
  least_new_ = unreached_;
  enqueue_until(keep_improvements(offers));
}

/// Empties the current bucket, and follows the arcs of the entries that are still labels.
std::span<const Arrival> Flood::gather_offers() {
  const ArrivalCode code = code_;
  const bool all_arcs = arcs_ == Arcs::all;
  std::size_t count = 0;
  std::size_t taken = 0;
  std::size_t settled = settled_count_;
  for (EntryId entry = std::exchange(ring_[bucket_ & ring_mask_], none); entry != none;
       entry = next_[entry], ++taken) {
    const Arrival arrival = entries_[entry];
    const NodeId tail = code.node(arrival);
    const auto current =
        static_cast<std::size_t>((bits_of(labels_[tail]) | loose) == bits_of(arrival));
    const auto arcs = all_arcs ? graph_->packed_arcs(tail) : graph_->packed_through_arcs(tail);
    const std::size_t degree = arcs.size() * current;
    settled_[settled] = tail;
    settled += current;
    if (count + degree + Graph::arcs_at_once > offers_.size()) [[unlikely]] {
      offers_.resize(2 * (count + degree + Graph::arcs_at_once));
    }
    std::size_t done = 0;
    do {
      follow_arcs(code.cost_bits(arrival), arcs.data() + done, &offers_[count + done]);
      done += Graph::arcs_at_once;
    } while (done < degree);
    count += degree;
  }
  waiting_ -= taken;
  counters_.settled += static_cast<std::int64_t>(settled - std::exchange(settled_count_, settled));
  return {offers_.data(), count};
}

/// Appends to the entries the offers that beat a label. Returns where they end.
std::size_t Flood::keep_improvements(std::span<const Arrival> offers) {
  make_room(offers.size());
  const ArrivalCode code = code_;
  Arrival* const entries = entries_.data();
  std::size_t end = entry_count_;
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
  make_room(1);
  entries_[EntryId{entry_count_}] = arrival;
  enqueue_until(entry_count_ + 1);
}

/// Makes the appended entries labels, and links them into their buckets.
void Flood::enqueue_until(std::size_t end) {
  const ArrivalCode code = code_;
  const int shift = code.cost_shift() + width_shift_;
  Arrival least = least_new_;
  for (std::size_t place = entry_count_; place < end; ++place) {
    const EntryId entry{place};
    const Arrival arrival = entries_[entry];
    Arrival& label = labels_[code.node(arrival)];
    const Arrival former = std::exchange(label, std::min(label, arrival));
    if ((bits_of(former) & loose) == 0 && arrival < former) [[unlikely]] {
      torn_ = torn_ || code.from(former) != code.from(arrival);
      pin(code.node(arrival));
    }
    __builtin_prefetch(graph_->packed_arcs(code.node(arrival)).data());
    least = std::min(least, arrival);
    const std::size_t bucket = std::max<std::size_t>(bits_of(arrival) >> shift, bucket_);
    next_[entry] = std::exchange(ring_[bucket & ring_mask_], entry);
  }
  least_new_ = least;
  const std::size_t added = end - std::exchange(entry_count_, end);
  waiting_ += added;
  counters_.queued += static_cast<std::int64_t>(added);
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

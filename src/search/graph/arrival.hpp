#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "search/graph/ids.hpp"

namespace starlane::search {

/// A way to a node, packed into one word. With n bits for a node's id:
///
///      63    62         2n+1  2n        n+1       n       n-1     0
///     +-----+---------------+--------------+------------+----------+
///     |carry|     cost      | node before  |  unpinned  |   node   |
///     +-----+---------------+--------------+------------+----------+
///
/// The carry bit is 0 but in a sum that passes the horizon. The unpinned bit is 1 but in a label
/// that a search has pinned.
///
/// Of two arrivals at a node the lesser is cheaper, or as cheap and from an earlier node, so one
/// comparison applies the tie rule. An arc is the arrival at its head from a tail that costs
/// nothing, so one addition follows it.
enum class Arrival : std::uint64_t {};

constexpr std::uint64_t bits_of(Arrival arrival) { return static_cast<std::uint64_t>(arrival); }

/// Packs and unpacks the arrivals of one graph. The more nodes it has, the less room is left for
/// costs.
class ArrivalCode {
 public:
  explicit ArrivalCode(std::size_t node_count)
      : node_bits_(static_cast<int>(std::bit_width(std::max<std::size_t>(node_count, 8)))),
        cost_shift_((2 * node_bits_) + 1),
        node_mask_((std::uint32_t{1} << node_bits_) - 1),
        cost_mask_(~std::uint64_t{0} << cost_shift_) {
    assert(horizon() > Cost{0});
  }

  /// Costs from here up count as equal. Two of them still add up without overflow.
  Cost horizon() const { return Cost{std::numeric_limits<std::int64_t>::max() >> cost_shift_}; }

  Arrival pack(Cost cost, NodeId from, NodeId node) const {
    assert(cost >= Cost{0} && from.value <= node_mask_ && node.value <= node_mask_);
    const auto top = static_cast<std::uint64_t>(std::min(cost, horizon()).value);
    return Arrival{(((top << node_bits_) | from.value) << (node_bits_ + 1)) | unpinned_bit() |
                   node.value};
  }

  Cost cost(Arrival arrival) const {
    return Cost{static_cast<std::int64_t>(bits_of(arrival) >> cost_shift_)};
  }
  NodeId from(Arrival arrival) const { return node(Arrival{bits_of(arrival) >> (node_bits_ + 1)}); }
  NodeId node(Arrival arrival) const {
    return NodeId{static_cast<std::uint32_t>(bits_of(arrival)) & node_mask_};
  }

  /// The word with all but the cost masked out.
  std::uint64_t cost_bits(Arrival arrival) const { return bits_of(arrival) & cost_mask_; }

  /// The arrival at the arc's head.
  Arrival follow(Arrival at_tail, Arrival arc) const {
    assert(cost(at_tail) <= horizon() && cost(arc) <= horizon());
    return Arrival{cost_bits(at_tail) + bits_of(arc)};
  }

  /// The label of a node that no way leads to. Every arrival below the horizon is less.
  Arrival unreached() const { return pack(horizon(), NodeId{0}, NodeId{0}); }

  Arrival pinned(Arrival label) const { return Arrival{bits_of(label) & ~unpinned_bit()}; }
  Arrival unpinned(Arrival label) const { return Arrival{bits_of(label) | unpinned_bit()}; }
  bool is_pinned(Arrival label) const { return (bits_of(label) & unpinned_bit()) == 0; }

  int cost_shift() const { return cost_shift_; }

 private:
  std::uint64_t unpinned_bit() const { return node_mask_ + 1; }

  int node_bits_;
  int cost_shift_;
  std::uint32_t node_mask_;
  std::uint64_t cost_mask_;
};

}  // namespace starlane::search

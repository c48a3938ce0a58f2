#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>

#include "search/graph/ids.hpp"

namespace starlane::search {

/// An estimate times a weight, for f = g + w·h.
///
/// Until the goal is settled, some node of a best path is open with its least cost `g`, and its key
/// is at most `w·(g + h)`. So the path found costs at most the greatest weight times the least
/// cost, even if weights differ from node to node. Such a search must not be given an upper bound.
inline Cost weighted(Cost estimate, double weight) {
  assert(weight >= 1 && estimate >= Cost{0});
  if (weight == 1) return estimate;
  constexpr double ceiling = static_cast<double>(infinite_cost.value) / 2;
  return Cost{
      static_cast<std::int64_t>(std::min(static_cast<double>(estimate.value) * weight, ceiling))};
}

/// The nodes that a weighted search need not enter again, which otherwise is most of its work.
///
/// With a consistent estimate, a node that has the greatest weight `w` is settled at no more than
/// `w` times its least cost, which is all that the bound needs. Only those may be added.
class SettledOnce {
 public:
  explicit SettledOnce(std::size_t node_count) : search_of_(node_count) {}

  void clear() { ++search_; }
  void add(NodeId node) { search_of_[node] = search_; }
  bool holds(NodeId node) const { return search_of_[node] == search_; }

 private:
  IdVector<NodeId, std::uint64_t> search_of_;
  std::uint64_t search_ = 1;
};

}  // namespace starlane::search

#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "search/graph/graph.hpp"

namespace starlane::search {

/// Follows `Graph::arcs_at_once` arcs, however many of them belong to the node. Vectors of two
/// words need no extension of x86-64 or ARM64.
inline void follow_some_arcs(std::uint64_t cost_bits, const Arrival* arcs, Arrival* offers) {
  static_assert(Graph::arcs_at_once % 2 == 0);
  using TwoWords [[gnu::vector_size(2 * sizeof(Arrival))]] = std::uint64_t;
#pragma GCC unroll 8
  for (std::size_t arc = 0; arc < Graph::arcs_at_once; arc += 2) {
    TwoWords words;
    std::memcpy(&words, arcs + arc, sizeof words);
    words += cost_bits;
    std::memcpy(offers + arc, &words, sizeof words);
  }
}

/// Writes the arrivals over `degree` arcs from a node that costs `cost_bits`, and returns their
/// end. It may write `Graph::arcs_at_once` words beyond that, and so has no branch for most nodes.
inline Arrival* follow_arcs(std::uint64_t cost_bits, const Arrival* arcs, std::size_t degree,
                            Arrival* offers) {
  follow_some_arcs(cost_bits, arcs, offers);
  if (degree > Graph::arcs_at_once) [[unlikely]] {
    for (std::size_t done = Graph::arcs_at_once; done < degree; done += Graph::arcs_at_once) {
      follow_some_arcs(cost_bits, arcs + done, offers + done);
    }
  }
  return offers + degree;
}

}  // namespace starlane::search

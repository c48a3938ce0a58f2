#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "base/cancellation.hpp"
#include "hex/hex_index.hpp"
#include "search/graph/components.hpp"
#include "search/graph/graph.hpp"
#include "search/heuristics/heuristics.hpp"
#include "starlane/hex/hex.hpp"

/// Turns hexes into a graph that `search` can work on, for trade, journeys and couriers.
namespace starlane::jump {

/// Links are numbered by their two ends, the lower one first.
struct JumpGraph {
  search::Graph graph;
  search::Embedding embedding;
  search::Components components;
};

/// The link for a jump between `a` and `b`, where `a < b`; or none, to refuse it. Several threads
/// call it at once.
using LinkMaker =
    std::function<std::optional<search::Link>(search::NodeId a, search::NodeId b, Parsecs length)>;

struct GraphOptions {
  Parsecs range;      ///< The longest jump.
  Cost parsec_floor;  ///< No link ever costs less for each parsec of its length.
  std::size_t most_links = 0;
  int threads = 1;
};

/// A graph with a node for each of `hexes`, in which the `open` ones are linked if they lie within
/// range. None if that takes more than `options.most_links`.
std::optional<JumpGraph> build_jump_graph(const IdVector<search::NodeId, Hex>& hexes,
                                          const HexIndex<search::NodeId>& open,
                                          const GraphOptions& options, const LinkMaker& make_link,
                                          const Cancellation& cancellation = {});

}  // namespace starlane::jump

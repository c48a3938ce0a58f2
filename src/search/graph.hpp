#pragma once

#include <cstdint>
#include <limits>
#include <span>

#include "search/ids.hpp"

namespace starlane::search {

/// Arcs keep their cost in 32 bits; paths add them up in 64.
inline constexpr Cost dearest_link{std::numeric_limits<std::int32_t>::max()};

struct Link {
  NodeId a;
  NodeId b;
  Cost cost;   ///< From 1 to `dearest_link`.
  Cost floor;  ///< The cost never falls below this. Equal to `cost` if it never falls.
};

/// A link as seen from one of its ends.
struct Arc {
  NodeId head;
  LinkId link;
  std::int32_t price = 0;

  Cost cost() const { return Cost{price}; }
};

/// An undirected graph on flat arrays, whose links can get cheaper or be dropped.
class Graph {
 public:
  Graph(std::size_t node_count, IdVector<LinkId, Link> links);

  std::size_t node_count() const { return ranges_.size(); }
  auto nodes() const { return ranges_.ids(); }

  /// All links, dropped ones too.
  const IdVector<LinkId, Link>& links() const { return links_; }

  /// The arcs that leave `node`, cheapest first.
  std::span<const Arc> arcs(NodeId node) const {
    return {arcs_.data() + ranges_[node].begin, arcs_.data() + ranges_[node].end};
  }

  void for_each_arc(NodeId node, auto&& visit) const {
    for (const Arc& arc : arcs(node)) visit(arc.head, arc.cost(), arc.link);
  }

  /// The cost of the cheapest link at `node`; 0 if it has none.
  Cost cheapest(NodeId node) const { return Cost{ranges_[node].cheapest}; }

  /// No link will ever cost less.
  Cost least_floor() const { return least_floor_; }

  /// The arc from `tail` to `head`; null if there is none or it was dropped.
  const Arc* find_arc(NodeId tail, NodeId head) const;

  void lower(LinkId link, Cost cost);
  void drop(LinkId link);

 private:
  struct ArcRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::int32_t cheapest = 0;
  };

  std::span<Arc> writable_arcs(NodeId node);
  void note_cheapest(NodeId node);

  IdVector<LinkId, Link> links_;
  IdVector<NodeId, ArcRange> ranges_;
  std::vector<Arc> arcs_;
  Cost least_floor_ = dearest_link;
};

}  // namespace starlane::search

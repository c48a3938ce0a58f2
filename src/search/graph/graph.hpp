#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "search/graph/arrival.hpp"
#include "search/graph/ids.hpp"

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

/// An undirected graph on flat arrays, whose links can get cheaper or be dropped. No two links
/// join the same nodes.
///
/// An arc can be marked as a *last-hop* arc: no least-cost path goes on beyond its head, so a
/// search needs it only if its head is the goal. The other arcs are *through* arcs.
class Graph {
 public:
  Graph(std::size_t node_count, IdVector<LinkId, Link> links);

  std::size_t node_count() const { return rows_.size(); }
  auto nodes() const { return rows_.ids(); }

  /// All links, dropped ones too, at the costs that they were given with.
  const IdVector<LinkId, Link>& links() const { return *links_; }

  /// The arcs that leave `node`. Any change to the graph invalidates the span.
  std::span<const Arc> arcs(NodeId node) const { return slice(rows_[node].begin, rows_[node].end); }

  std::span<const Arc> through_arcs(NodeId node) const {
    return slice(rows_[node].begin, rows_[node].last_hops);
  }

  /// A function from a node to its arcs, or just its through arcs, each packed as an `Arrival`. A
  /// hot loop can keep it in registers. Padding lets `arcs_at_once` words be read past any span.
  auto packed_view(bool only_through) const {
    return [rows = rows_.data(), arcs = packed_.data(),
            end = only_through ? &Row::last_hops : &Row::end](NodeId node) {
      const Row& row = rows[node.value];
      return std::span(arcs + row.begin, row.*end - row.begin);
    };
  }

  std::span<const Arrival> packed_arcs(NodeId node) const { return packed_view(false)(node); }
  std::span<const Arrival> packed_through_arcs(NodeId node) const {
    return packed_view(true)(node);
  }

  /// At least as many arcs as leave any `nodes` nodes.
  std::size_t most_arcs_of(std::size_t nodes) const {
    return std::min(nodes * most_arcs_a_node_, arcs_.size());
  }

  static constexpr std::size_t arcs_at_once = 8;
  const ArrivalCode& code() const { return code_; }

  void for_each_arc(NodeId node, auto&& visit) const {
    for (const Arc& arc : arcs(node)) visit(arc.head, arc.cost(), arc.link);
  }

  /// The cost of the cheapest link at `node`, which is never dead; 0 if it has none.
  Cost cheapest(NodeId node) const { return Cost{rows_[node].cheapest}; }

  /// No link will ever cost less.
  Cost least_floor() const { return least_floor_; }

  /// No link will ever cost more.
  Cost dearest() const { return dearest_; }

  /// The arc from `tail` to `head`; null if there is none or it was dropped.
  const Arc* find_arc(NodeId tail, NodeId head) const;

  // The changes below throw `std::out_of_range` if the link that they name is not in the graph.

  /// `cost` is from the link's floor up to today's cost. Also clears the marks on the arcs into
  /// both ends, since a path may now go on from there.
  LinkId lower(NodeId a, NodeId b, Cost cost);
  void drop(NodeId a, NodeId b);
  /// Drops the links whose flag is 1.
  void drop_all(const IdVector<LinkId, std::uint8_t>& flags);
  /// The arc is a through arc.
  void mark_last_hop(NodeId tail, NodeId head);
  bool has_last_hop_arcs_into(NodeId node) const { return marked_heads_[node]; }

 private:
  /// Through arcs lie in [begin, last_hops), the others in [last_hops, end).
  struct Row {
    std::uint32_t begin = 0;
    std::uint32_t last_hops = 0;
    std::uint32_t end = 0;
    std::int32_t cheapest = 0;
  };

  std::span<const Arc> slice(std::uint32_t begin, std::uint32_t end) const {
    return {arcs_.data() + begin, arcs_.data() + end};
  }

  std::uint32_t place_of(NodeId tail, NodeId head) const;
  void move_arc(std::uint32_t from, std::uint32_t to);
  void swap_arcs(std::uint32_t one, std::uint32_t other);
  LinkId lower_arc(NodeId tail, NodeId head, Cost cost);
  void drop_arc(NodeId tail, NodeId head);
  void clear_marks_into(NodeId head);
  template <class Keeps>
  void compact(Keeps keeps);

  std::shared_ptr<const IdVector<LinkId, Link>> links_;  ///< Copies of the graph share them.
  IdVector<NodeId, Row> rows_;
  IdVector<NodeId, bool> marked_heads_;
  std::vector<Arc> arcs_;
  ArrivalCode code_;
  std::vector<Arrival> packed_;  ///< The same arcs, at the same places.
  std::size_t gaps_ = 0;         ///< Places in `arcs_` that dropped links have left.
  std::uint32_t most_arcs_a_node_ = 0;
  Cost least_floor_ = dearest_link;
  Cost dearest_{1};
};

}  // namespace starlane::search

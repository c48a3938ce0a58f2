#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "comms/design/ids.hpp"
#include "search/queues/bucket_queue.hpp"

namespace starlane::comms {

/// A network in the making, with the jumps over it from each source to each node.
///
/// Invariant: the jumps are exact. A change repairs only the entries that it alters, after
/// Ramalingam and Reps, so trying the network without some links costs far less than a search from
/// every source.
class Draft {
 public:
  /// An entry that a removal has raised, and what it was.
  struct Former {
    SourceId source;
    NodeId node;
    Jumps jumps = 0;
  };

  /// Hears of the raised entries of one source, and says whether they will do.
  using Judge = std::function<bool(std::span<const Former>)>;

  /// It has no links yet.
  Draft(std::size_t node_count, const IdVector<SourceId, NodeId>& sources);

  Jumps jumps(SourceId source, NodeId node) const { return jumps_[place_of(source, node)]; }
  std::span<const NodeId> neighbours(NodeId node) const { return neighbours_[node]; }
  bool has(NodeId a, NodeId b) const;
  /// Ascending.
  std::vector<Ends> links() const;

  /// It must have none of them.
  void add(std::span<const Ends> links);

  /// Removes `links` unless `judge` objects, in which case nothing changes.
  bool try_to_remove(std::span<const Ends> links, const Judge& judge);
  /// Takes back the last call, which was a removal of `links`.
  void put_back(std::span<const Ends> links);
  /// Has `judge` hear what a removal would do to every `step`-th source, and changes nothing.
  /// Returns whether it agreed.
  bool sample_removal(std::span<const Ends> links, std::size_t step, const Judge& judge);

 private:
  /// A node's entries lie together, as a change visits the same few nodes for every source.
  std::size_t place_of(SourceId source, NodeId node) const {
    return (node.value * source_count_) + source.value;
  }
  Jumps& entry(SourceId source, NodeId node) { return jumps_[place_of(source, node)]; }

  bool remove_for_some(std::span<const Ends> links, std::size_t step, const Judge& judge);
  void connect(std::span<const Ends> links);
  void offer(SourceId source, NodeId from, NodeId to);
  void spread(SourceId source);
  void forget_unsupported(SourceId source, std::span<const Ends> removed);

  std::size_t source_count_;
  IdVector<NodeId, std::vector<NodeId>> neighbours_;
  std::vector<Jumps> jumps_;
  search::BucketQueue queue_{Cost{1}};
  std::vector<NodeId> doubtful_;
  std::vector<Former> undo_log_;  ///< Of the last removal.
};

}  // namespace starlane::comms

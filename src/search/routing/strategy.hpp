#pragma once

#include <optional>
#include <span>

#include "search/bounds/preheater.hpp"
#include "search/graph/graph.hpp"
#include "search/graph/path_tree.hpp"
#include "search/pruning/pruner.hpp"

namespace starlane::search {

/// What the strategies of one `Router` have in common.
struct Workspace {
  Graph* graph;
  Pruner pruner;
  Preheater preheater;
  PathTree paths;
};

/// One way to find the paths from an origin to some goals. All give the path of `Ties::earliest`.
/// The calls come in this order: `begin`, then `find`, `lowered` and `undercut`, then `end`.
class Strategy {
 public:
  virtual ~Strategy() = default;

  /// The goals are all connected to `origin`.
  virtual void begin(NodeId origin, std::span<const NodeId> goals) = 0;

  /// Adds the path to one of the goals to the workspace. Nothing if this strategy cannot find it.
  virtual std::optional<Path> find(NodeId goal) = 0;

  /// Hears that an arc of the path just found got cheaper.
  virtual void lowered(NodeId tail, const Arc& arc) = 0;

  /// Hears that a link, of any path, is about to get this cost.
  virtual void undercut(const Link& link) = 0;

  /// Closes its search and tells the pruner where that went, which may change the graph.
  virtual void end() = 0;
};

}  // namespace starlane::search

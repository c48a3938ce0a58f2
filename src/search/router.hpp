#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/a_star.hpp"
#include "search/bucket_queue.hpp"
#include "search/components.hpp"
#include "search/dead_links.hpp"
#include "search/heuristics.hpp"
#include "search/landmarks.hpp"
#include "search/memory_history.hpp"
#include "search/upper_bounds.hpp"

namespace starlane::search {

/// A least-cost path, from the goal back to the origin.
struct Path {
  std::vector<NodeId> nodes;
  std::vector<LinkId> links;
  Cost cost;
};

class Router {
 public:
  Router(Graph& graph, const Layout& layout, const Components& components, const Options& options,
         std::vector<NodeId> busiest = {});

  void begin(NodeId origin, std::span<const NodeId> goals);
  const Path& find(NodeId goal);
  void lower(LinkId link, Cost cost);
  void use_history(History& history);
  void reheat_from(History& earlier);
  Counters counters() const;

 private:
  void find_alone(NodeId goal);
  Cost upper_bound(NodeId goal);
  void tidy();

  Graph* graph_;
  const Layout* layout_;
  const Components* components_;
  Options options_;
  std::vector<NodeId> busiest_;
  AStar<BucketQueue> search_;
  std::optional<Landmarks> landmarks_;
  MemoryHistory history_;
  UpperBounds bounds_;
  DeadLinks dead_links_;
  History* earlier_ = nullptr;
  std::vector<LinkId> lowered_;
  NodeId origin_;
  bool shared_ = false;
  Cost shared_bound_;
  Path path_;
  Counters counters_;
  IdVector<NodeId, std::uint32_t> heat_;
  IdVector<NodeId, std::uint32_t> due_;
};

}  // namespace starlane::search

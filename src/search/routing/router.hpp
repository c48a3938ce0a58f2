#pragma once

#include <cassert>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "search/graph/components.hpp"
#include "search/routing/guided_strategy.hpp"
#include "search/routing/per_pair_strategy.hpp"
#include "search/routing/shared_strategy.hpp"

namespace starlane::search {

/// What a caller may know of the searches to come. It changes only their speed.
struct Hints {
  /// Asked only for `Placement::busiest`.
  std::function<std::vector<NodeId>()> busiest;
  std::vector<Cost> final_costs;      ///< As for `PathTree`.
  int discount_divisor = 1;           ///< A discount takes about one part in this many off a link.
  bool prunes_in_background = false;  ///< On a thread of its own.
};

/// Finds least-cost paths, one after another, on links that get cheaper with use. It chooses a
/// `Strategy` for each origin, and gives the path of `Ties::earliest` whatever the options.
class Router {
 public:
  /// `graph` and `embedding` must outlive this.
  Router(Graph& graph, const Embedding& embedding, const Components& components,
         const Options& options, Hints hints = {});
  Router(const Router&) = delete;
  Router& operator=(const Router&) = delete;

  /// Announces the next goals, which must all be connected to `origin`.
  void begin(NodeId origin, std::span<const NodeId> goals);

  /// The path to one of those goals.
  Path find(NodeId goal);

  /// Hears that no more of those goals will be asked for, which makes `catch_up` quicker.
  void end();

  /// The path through `nodes`, if all its links exist. Not for use once `begin` was called.
  std::optional<Path> follow(std::span<const NodeId> nodes);

  /// Sets each link of the path just found to `discounted(cost, steps)`, which is no more.
  void discount(const Path& path, auto discounted) {
    discount(path, discounted, [](LinkId /*link*/) {});
  }

  /// The same, and calls `lowered(link)` for each link that gets cheaper.
  void discount(const Path& path, auto discounted, auto lowered) {
    const PathTree& tree = paths();
    for (HopId hop = tree[path.end].falling; hop.valid(); hop = tree[tree[hop].before].falling) {
      falling_.push_back(hop);
    }
    // From the origin outward, so that each link hands its gain on to the next.
    for (; !falling_.empty(); falling_.pop_back()) {
      const Hop& hop = tree[falling_.back()];
      const Cost cost = discounted(Cost{hop.price}, hop.steps - tree[hop.before].steps);
      assert(cost <= Cost{hop.price});
      if (cost < Cost{hop.price}) lowered(lower(falling_.back(), cost));
    }
  }

  /// Applies a discount of a least-cost path that was not searched for.
  void catch_up(LinkId link, Cost cost);

  /// All paths since they were last forgotten.
  const PathTree& paths() const { return workspace_.paths; }
  void forget_paths();

  /// To be given other histories than the router's own.
  Preheater& preheater() { return workspace_.preheater; }

  Counters counters() const;

 private:
  Strategy& strategy_for(std::span<const NodeId> goals);
  void switch_to(Strategy& next, std::span<const NodeId> goals);
  LinkId lower(HopId hop, Cost cost);

  Mode mode_;
  Workspace workspace_;
  PerPairStrategy per_pair_;
  SharedStrategy shared_;
  std::optional<GuidedStrategy> guided_;  ///< Takes the place of both, if discounts are small.
  Strategy* current_ = &per_pair_;  ///< Also when idle, so that its landmarks miss no discount.
  NodeId origin_;
  std::vector<HopId> falling_;
};

}  // namespace starlane::search

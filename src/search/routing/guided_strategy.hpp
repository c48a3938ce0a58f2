#pragma once

#include <optional>
#include <span>

#include "search/flood/lagging_flood.hpp"
#include "search/routing/back_search.hpp"
#include "search/routing/path_adder.hpp"
#include "search/routing/strategy.hpp"

namespace starlane::search {

/// For links that fall by very little at a time. One `LaggingFlood` from the origin serves all the
/// goals, and is the nearly perfect heuristic of an A* search back from each. It never fails.
class GuidedStrategy final : public Strategy {
 public:
  /// With a smaller `Hints::discount_divisor`, an exact flood is quicker.
  static constexpr int least_discount_divisor = 300;

  /// `workspace` must outlive this.
  GuidedStrategy(Workspace& workspace, int discount_divisor);

  void begin(NodeId origin, std::span<const NodeId> goals) override;
  std::optional<Path> find(NodeId goal) override;
  void lowered(NodeId tail, const Arc& arc) override;
  void end() override;

  Counters counters() const;

 private:
  void search_back_from(NodeId goal);
  void tell_of_last_hops_into(NodeId node);

  Workspace* workspace_;
  LaggingFlood guide_;
  BackSearch back_;
  PathAdder adder_;
};

}  // namespace starlane::search

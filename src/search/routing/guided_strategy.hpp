#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "search/flood/corridor.hpp"
#include "search/flood/lagging_flood.hpp"
#include "search/routing/path_adder.hpp"
#include "search/routing/strategy.hpp"

namespace starlane::search {

/// For links that fall by very little at a time. One `LaggingFlood` from the origin serves all the
/// goals, and a `Corridor` along its path to each finds the best one. It fails at a path that is
/// too dear for a flood to see.
class GuidedStrategy final : public Strategy {
 public:
  /// With a smaller `Hints::discount_divisor`, an exact flood is quicker.
  static constexpr int least_discount_divisor = 100;

  /// `workspace` must outlive this.
  GuidedStrategy(Workspace& workspace, const Options& options, int discount_divisor);

  void begin(NodeId origin, std::span<const NodeId> goals) override;
  std::optional<Path> find(NodeId goal) override;
  void lowered(NodeId tail, const Arc& arc) override;
  void undercut(const Link& link) override;
  void end() override;

  Counters counters() const;

 private:
  std::size_t lay_good_path(NodeId goal);
  bool is_proven(HopId hop) const;
  void tell_of_last_hops_into(NodeId node);

  Workspace* workspace_;
  LaggingFlood guide_;
  Corridor corridor_;
  HopId first_hop_;  ///< Those before it are of other origins.
  PathAdder adder_;

  // A path stays best through its own discounts, and until another has some.
  IdVector<NodeId, std::int64_t> found_by_;  ///< The last search whose path had the node.
  std::int64_t searches_ = 0;
  std::int64_t proven_since_ = 0;
};

}  // namespace starlane::search

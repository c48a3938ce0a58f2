#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "search/flood/shared_search.hpp"
#include "search/routing/strategy.hpp"

namespace starlane::search {

/// One `SharedSearch` for all the goals. It fails at a path that is too dear for a flood to see.
class SharedStrategy final : public Strategy {
 public:
  /// `workspace` must outlive this.
  SharedStrategy(Workspace& workspace, const Options& options);

  void begin(NodeId origin, std::span<const NodeId> goals) override;
  std::optional<Path> find(NodeId goal) override;
  void lowered(NodeId tail, const Arc& arc) override;
  void undercut(const Link& link) override;
  void end() override;

  /// Hears that the workspace's paths were cleared.
  void forget_paths() { search_.forget_paths(); }

  Counters counters() const;

 private:
  Cost upper_bound(NodeId origin, std::span<const NodeId> goals);

  Workspace* workspace_;
  /// Only for a lone goal: a bound for each of several costs more than it saves.
  bool uses_history_ = false;
  SharedSearch search_;
  std::int64_t bounded_ = 0;
};

}  // namespace starlane::search

#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "starlane/trade/results.hpp"

namespace starlane::records {

/// Finds the links that a run's routes use by their ends.
class LinkIndex {
 public:
  /// `links` are ordered as in `trade::Results`.
  LinkIndex(std::vector<trade::LinkTrade> links, std::size_t worlds);

  std::size_t world_count() const { return first_link_.size() - 1; }

  /// Throws `Error` if no trade passes between the two.
  const trade::LinkTrade& between(WorldId one, WorldId other) const {
    return links_[position_of(one, other)];
  }
  /// Likewise, its place in the list.
  std::size_t position_of(WorldId one, WorldId other) const;

 private:
  std::vector<trade::LinkTrade> links_;
  std::vector<std::uint32_t> first_link_;  ///< By `a`, with one more at the end.
};

/// Tells what stored paths cost as the run left its links. An origin's paths mostly reach a
/// world from the same neighbour, so it remembers the last link to each.
class PathPricer {
 public:
  /// `links` must outlive this.
  explicit PathPricer(const LinkIndex& links) : links_(&links), last_links_(links.world_count()) {}

  Cost cost_now(std::span<const WorldId> path);

 private:
  struct LastLink {
    WorldId from;
    Cost cost;
  };

  const LinkIndex* links_;
  IdVector<WorldId, LastLink> last_links_;
};

}  // namespace starlane::records

#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "starlane/trade/results.hpp"

namespace starlane::store {

/// Finds the links that a run's routes use by their ends.
class LinkIndex {
 public:
  /// `links` are ordered as in `trade::Results`.
  LinkIndex(std::vector<trade::LinkTrade> links, std::size_t worlds);

  /// Throws `Error` if no trade passes between the two.
  const trade::LinkTrade& between(WorldId one, WorldId other) const;

  /// What a stored path costs as the run left its links.
  Cost cost_now(std::span<const WorldId> path) const;

 private:
  std::vector<trade::LinkTrade> links_;
  std::vector<std::uint32_t> first_link_;  ///< By `a`, with one more at the end.
};

}  // namespace starlane::store

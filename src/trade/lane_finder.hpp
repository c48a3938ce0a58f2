#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "search/bounds/route_history.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/search/options.hpp"
#include "starlane/trade/barriers.hpp"
#include "starlane/trade/results.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::trade {

struct Lane {
  std::vector<WorldId> stops;
  Cost cost;
};

/// Finds least-cost paths over the links as a finished run left them.
class LaneFinder {
 public:
  /// `routes` and `barriers` are that run's own. `routes` has a world's id as its node, and must
  /// outlive the finder. Throws `Error` if the results do not fit the rest.
  LaneFinder(const Galaxy& galaxy, const Rules& rules, const Results& results,
             const search::Options& options, search::RouteHistory& routes,
             const Barriers& barriers = {});
  ~LaneFinder();

  std::optional<Lane> find(WorldId from, WorldId to);
  search::Counters counters() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::trade

#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"
#include "starlane/search/options.hpp"
#include "starlane/trade/barriers.hpp"
#include "starlane/trade/results.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::trade {

struct RunOptions {
  std::vector<WorldId> closed;  ///< Worlds to close beyond those that the rules close.
  search::Options search;
  int threads = 0;  ///< 0 means one a core.
  Barriers barriers;
};

/// One computation of all trade routes. The caller draws the routes from it, batch by batch:
///
///     Run run(galaxy, rules);
///     while (auto batch = run.next_batch()) keep(*batch);
///     use(run.results());
class Run {
 public:
  /// Finds the links and the pairs. Throws `Error` if there are more than it can take.
  Run(const Galaxy& galaxy, const Rules& rules, const RunOptions& options = {});
  ~Run();

  /// Routes some more pairs. Returns nothing once all are done. Throws `Error` if a total
  /// overflows. After any `Error` the run is of no further use.
  std::optional<RouteBatch> next_batch();

  /// Takes over routes of an interrupted run with the same galaxy, rules and barriers, without
  /// searching. Give it all the batches in order, before the first `next_batch`. It reads only each
  /// route's path, and `pairs_done`, which may be 0 where unknown. Throws `Error` if they do not
  /// fit.
  void replay(const RouteBatch& batch);

  /// The figure that `RouteBatch::pairs_done` rises to.
  std::int64_t reachable_pairs() const;

  /// The state so far, which is final once `next_batch` has returned nothing.
  Results results() const;
  search::Counters counters() const;

 private:
  friend struct RunInternals;
  class State;

  explicit Run(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

}  // namespace starlane::trade

#pragma once

#include <memory>

#include "search/bounds/history.hpp"
#include "starlane/trade/run.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// What the program may do with a run beyond the library's promise.
struct RunInternals {
  /// A run that may still be finding its last pairs. If those are too many, a later call throws.
  static std::unique_ptr<Run> start(const Galaxy& galaxy, const Rules& rules,
                                    const RunOptions& options);

  /// Whether `Run::reachable_pairs` would answer at once.
  static bool knows_all_pairs(const Run& run);

  /// `Run::next_batch` without spelling the paths out. Null once all pairs are done.
  static SharedForest next_forest(Run& run);

  /// Lets the paths of an earlier run on the same galaxy bound the searches.
  /// `earlier` must outlive `run`.
  static void reheat_from(Run& run, search::History& earlier);
};

}  // namespace starlane::trade

#pragma once

#include <memory>

#include "search/bounds/route_history.hpp"
#include "starlane/trade/run.hpp"
#include "trade/history/base_run.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

class Ledger;

/// What the program may do with a run beyond the library's promise.
struct RunInternals {
  /// `Run::next_batch` as a forest, in which paths share their beginnings. Null once all pairs are
  /// done.
  static SharedForest next_forest(Run& run);

  /// A run that takes over routes of `base`, which has the same rules and need not outlive it. Its
  /// forests hold only the routes that were searched for, and an alignment for the rest. The caller
  /// keeps the ledger.
  static std::unique_ptr<Run> following(const BaseRun& base, const Galaxy& galaxy,
                                        const Rules& rules, const RunOptions& options);
  static Results results(const Run& run, const Ledger& ledger);

  /// Frees what only the search needs, once all pairs are done. Only the results may be asked for
  /// then.
  static void end_search(Run& run);

  /// Lets the paths of an earlier run on the same galaxy bound the searches.
  /// `earlier` must outlive `run`.
  static void reheat_from(Run& run, search::RouteHistory& earlier);
};

}  // namespace starlane::trade

#pragma once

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

  /// Lets a run on `galaxy`, which has not begun, take over routes of `base`. False if
  /// that cannot pay. If true, its forests hold only the routes that were searched for, and an
  /// alignment for the rest, and the caller keeps the ledger.
  static bool follow(Run& run, BaseRun base, const Galaxy& galaxy, int threads);
  static Results results(const Run& run, const Ledger& ledger);

  /// Lets the paths of an earlier run on the same galaxy bound the searches.
  /// `earlier` must outlive `run`.
  static void reheat_from(Run& run, search::RouteHistory& earlier);
};

}  // namespace starlane::trade

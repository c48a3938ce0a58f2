#pragma once

#include "search/bounds/history.hpp"
#include "starlane/trade/run.hpp"
#include "trade/route_forest.hpp"

namespace starlane::trade {

/// What the program may do with a run beyond the library's promise.
struct RunInternals {
  /// `Run::next_batch` as a forest, in which paths share their beginnings. Null once all pairs are
  /// done.
  static SharedForest next_forest(Run& run);

  /// Lets the paths of an earlier run on the same galaxy bound the searches.
  /// `earlier` must outlive `run`.
  static void reheat_from(Run& run, search::History& earlier);
};

}  // namespace starlane::trade

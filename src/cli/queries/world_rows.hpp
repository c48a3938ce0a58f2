#pragma once

#include <string>

#include "cli/output/row.hpp"
#include "cli/queries/places.hpp"
#include "galaxy/facts.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "store/reading/stored_run.hpp"
#include "trade/economy.hpp"

namespace starlane::cli {

/// Turns worlds into rows that hold all their figures. What it is given must outlive it.
class WorldRows {
 public:
  WorldRows(const store::StoredRun& run, const trade::Results& results,
            const trade::Economy& economy)
      : galaxy_(run.galaxy()), results_(results), economy_(economy), places_(run.gazetteer()) {}

  static Columns columns();
  /// Lasts until the next call.
  const Row& row(WorldId id);

 private:
  const Galaxy& galaxy_;
  const trade::Results& results_;
  const trade::Economy& economy_;
  Places places_;
  std::string subsector_;
  Row row_;
};

}  // namespace starlane::cli

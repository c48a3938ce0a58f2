#pragma once

#include <optional>

#include "cli/context.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/search/options.hpp"
#include "starlane/trade/results.hpp"
#include "store/tables/keys.hpp"

namespace starlane::cli {

struct PhaseSeconds {
  double read = 0;
  double pairs = 0;
  double search = 0;
  double store = 0;  ///< The writer's busy time, which overlaps the others on a second thread.
  double total = 0;
};

struct FinishedRun {
  store::RunId id;
  std::optional<store::RunId> previous;  ///< The last finished run on the same galaxy.
  bool is_latest = true;                 ///< A resumed run may not be.
  trade::Results results;
  search::Counters counters;
  PhaseSeconds seconds;
};

/// What `trade` prints at its end.
void print_summary(const Context& context, const Galaxy& galaxy, const FinishedRun& run);

}  // namespace starlane::cli

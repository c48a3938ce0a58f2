#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "store/sqlite/sql.hpp"
#include "store/tables/span_rows.hpp"
#include "trade/history/renumbering.hpp"

namespace starlane::store {

/// Turns the numbers of worlds in another run's rows into those of a run that shares the rows. They
/// differ only where worlds were added or removed, so a few steps say it all.
class WorldShifts {
 public:
  /// From `world` on, up to the next step.
  struct Step {
    WorldId world;
    std::int64_t shift = 0;
  };

  /// Steps come in order.
  void add(Step step) { steps_.push_back(step); }
  const std::vector<Step>& steps() const { return steps_; }

  /// A world that was removed gets any number, perhaps one beyond all worlds. No shared route has
  /// such a world, but the list of its block may.
  WorldId operator()(WorldId world) const;

  /// These shifts, and then `numbers`.
  WorldShifts then(const trade::Renumbering& numbers) const;

 private:
  std::vector<Step> steps_;
};

/// By the run that wrote the rows. One that numbers its worlds alike is left out.
using ShiftsByOwner = std::map<RunId, WorldShifts>;

/// For a run that shares the rows of an earlier one, which has these `spans` and `shifts`.
ShiftsByOwner shifts_after(const SpanMap& spans, const ShiftsByOwner& shifts,
                           const trade::Renumbering& numbers);

void write_shifts(Connection& connection, RunId run, const ShiftsByOwner& shifts);
ShiftsByOwner read_shifts(Connection& connection, RunId run);

}  // namespace starlane::store

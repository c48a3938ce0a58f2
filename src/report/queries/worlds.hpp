#pragma once

#include <span>
#include <string>

#include "campaign/queries/figures.hpp"
#include "campaign/runs/run.hpp"
#include "report/document/row.hpp"
#include "report/document/schema.hpp"
#include "report/queries/assets.hpp"
#include "report/world_labels.hpp"

namespace starlane::report {

/// Turns worlds into rows that hold all their figures. The run must outlive it.
class WorldRows {
 public:
  explicit WorldRows(const campaign::Run& run) : galaxy_(run.galaxy()), places_(run.gazetteer()) {}

  static Columns columns(Focus focus = Focus::trade);
  /// Lasts until the next call.
  const Row& row(const campaign::WorldFigures& figures);

 private:
  const Galaxy& galaxy_;
  WorldLabels places_;
  std::string subsector_;
  Row row_;
};

void write_worlds(const Output& output, const campaign::Run& run,
                  std::span<const campaign::WorldFigures> worlds, Focus focus = Focus::trade);

Schema worlds_schema();

}  // namespace starlane::report

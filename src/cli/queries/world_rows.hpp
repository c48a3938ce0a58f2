#pragma once

#include <string>

#include "cli/output/row.hpp"
#include "cli/queries/places.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "trade/economy.hpp"

namespace starlane::cli {

/// "Regina", or "Subsector C" if it has no name.
std::string subsector_name(const Galaxy& galaxy, Hex hex);

/// What the sector of `world` calls the allegiance `code`; may be empty.
std::string allegiance_name(const Galaxy& galaxy, const World& world, const std::string& code);

/// Turns worlds into rows that hold all their figures. What it is given must outlive it.
class WorldRows {
 public:
  WorldRows(const Galaxy& galaxy, const trade::Results& results, const trade::Economy& economy)
      : galaxy_(galaxy), results_(results), economy_(economy), places_(galaxy) {}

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

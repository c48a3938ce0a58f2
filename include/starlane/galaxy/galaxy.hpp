#pragma once

#include <optional>
#include <vector>

#include "starlane/galaxy/sector.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane {

/// Sectors and their worlds, in an order that does not depend on how they were listed.
class Galaxy {
 public:
  Galaxy() = default;

  /// Sorts both lists, and sets aside the anomalies that are not deep-space stations.
  /// Throws `Error` if two sectors or two worlds share a place, or a world lies in no sector.
  Galaxy(std::vector<Sector> sectors, std::vector<World> worlds);

  const IdVector<SectorId, Sector>& sectors() const { return sectors_; }
  const IdVector<WorldId, World>& worlds() const { return worlds_; }
  const std::vector<World>& anomalies() const { return anomalies_; }

  std::optional<WorldId> world_at(Hex hex) const;
  std::optional<SectorId> sector_at(SectorPosition position) const;

  /// The sector that holds `hex`. Throws `Error` if the galaxy has none there.
  const Sector& sector_of(Hex hex) const;

  friend bool operator==(const Galaxy&, const Galaxy&) = default;

 private:
  IdVector<SectorId, Sector> sectors_;
  IdVector<WorldId, World> worlds_;
  std::vector<World> anomalies_;
};

}  // namespace starlane

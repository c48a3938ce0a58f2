#pragma once

#include <map>
#include <set>
#include <vector>

#include "territory/holding.hpp"

namespace starlane::territory {

/// Who holds each hex by the authors' borders. Only a hex's own sector speaks for it. A sector is
/// worked out when first asked for, so one thread at a time may use this.
class Chart {
 public:
  /// The arguments must outlive this. `realigned` are hexes whose allegiance an edit has set. Runs
  /// of earlier releases have no note of the filed one, which is then taken to be the border's.
  Chart(const Galaxy& galaxy, const Polities& polities, const std::set<Hex>& realigned)
      : galaxy_(galaxy), polities_(polities), realigned_(realigned) {}

  const Galaxy& galaxy() const { return galaxy_; }
  const Polities& polities() const { return polities_; }
  const std::set<Hex>& realigned() const { return realigned_; }

  /// Empty for a sector that has no borders, or is not in the galaxy.
  const std::vector<Holding>& holdings(SectorPosition sector) const {
    return worked_out(sector).holdings;
  }
  /// Whether the hex lies in a sector with borders.
  bool covers(Hex hex) const { return !holdings(sector_position(hex)).empty(); }

  /// The holding that shows there; null if none does.
  const Holding* holder(Hex hex) const;
  /// Whether a border of the polity is around the hex, even if an enclave lies on top.
  bool encloses(const Polity& polity, Hex hex) const;

  /// The polity of the world that is there now; null if none is.
  const Polity* world_at(Hex hex) const;

 private:
  struct SectorChart {
    std::vector<Holding> holdings;
    std::map<Hex, const Holding*> holders;
  };

  const SectorChart& worked_out(SectorPosition position) const;

  const Galaxy& galaxy_;
  const Polities& polities_;
  const std::set<Hex>& realigned_;
  mutable std::map<SectorPosition, SectorChart> sectors_;
};

}  // namespace starlane::territory

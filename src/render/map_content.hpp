#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "render/content/flow_bands.hpp"
#include "render/content/land_gains.hpp"
#include "render/content/reach_bands.hpp"
#include "render/content/territory.hpp"

namespace starlane::render {

/// A subject with all that its maps have in common. Many threads may draw from one of these.
class MapContent {
 public:
  /// Throws `Error` if the galaxy has no sectors.
  MapContent(Subject subject, Options options);

  const Subject& subject() const { return subject_; }
  const Galaxy& galaxy() const { return subject_.galaxy; }
  const Options& options() const { return options_; }
  const FlowBands& flow_bands() const { return flow_bands_; }
  /// Empty unless the subject has a reach of several jumps, or one of markets.
  const std::vector<ReachBand>& reach_bands() const { return reach_bands_; }
  /// Empty unless the subject has a shading.
  const std::vector<ReachBand>& shade_bands() const { return shade_bands_; }
  const PolityLore& lore() const { return lore_; }
  /// What has changed hands since the baseline.
  const std::vector<LandGain>& land_gains() const { return land_gains_; }

  /// Worked out when first asked for.
  const std::vector<Territory>& territories(SectorId sector) const;
  const std::vector<Territory>& regions(SectorId sector) const;

  /// How many worlds its jump-1 main has; 0 if it is on none. Also worked out when first asked for.
  int main_size(WorldId world) const;

  /// The credits a year that a world trades or passes on; 0 without a run.
  std::int64_t business(WorldId world) const;

  /// The highlighted hexes: those of the route, or the origin of the reach.
  const std::vector<Hex>& stops() const { return stops_; }
  bool is_stop(Hex hex) const;
  /// The stops between the ends of the route that the user asked for.
  std::set<Hex> waypoints() const;

  /// How long the way to a destination of the reach takes.
  std::optional<double> weeks_to(Hex hex) const;
  /// False if the subject has no reach.
  bool is_out_of_reach(Hex hex) const;

  /// Such as "Third Imperium and Zhodani Consulate", for each embargo.
  std::vector<std::string> embargoes() const;

  /// The world's name, or else the sector and number of the hex.
  std::string place_name(Hex hex) const;

  /// The subject's title, or the names of a few sectors, or the number of many.
  std::string region_name() const;

 private:
  struct Territories {
    std::once_flag once;
    std::vector<Territory> polities;
    std::vector<Territory> regions;
  };

  const Territories& worked_out(SectorId sector) const;

  Subject subject_;
  Options options_;
  FlowBands flow_bands_;
  PolityColours colours_;
  PolityLore lore_;
  std::vector<LandGain> land_gains_;
  std::vector<Hex> stops_;
  std::map<Hex, double> weeks_;
  std::vector<ReachBand> reach_bands_;
  std::vector<ReachBand> shade_bands_;
  mutable IdVector<SectorId, Territories> territories_;
  mutable std::once_flag mains_found_;
  mutable IdVector<WorldId, int> main_sizes_;
};

}  // namespace starlane::render

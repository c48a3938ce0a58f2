#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "scenario/alterations.hpp"
#include "starlane/settings/rules.hpp"
#include "territory/redrawing.hpp"

namespace starlane::testing {

/// New allegiances by hex. None removes the world, and one for an empty hex founds it.
using Edits = std::map<Hex, std::optional<std::string>>;

inline Galaxy edited(const Galaxy& galaxy, const Edits& edits) {
  scenario::Alterations alterations;
  for (const auto& [hex, allegiance] : edits) {
    if (!allegiance) {
      alterations.remove.insert(hex);
      continue;
    }
    alterations.edits[hex].set("allegiance", *allegiance);
    alterations.edits[hex].is_new = !galaxy.world_at(hex);
  }
  return scenario::altered(galaxy, alterations);
}

/// A galaxy with its borders redrawn under the default rules.
struct Redrawn {
  explicit Redrawn(Galaxy of, const std::set<Hex>& realigned = {})
      : galaxy(std::move(of)), borders(redrawn_borders(galaxy, polities, realigned)) {}
  Redrawn(const Redrawn&) = delete;
  Redrawn& operator=(const Redrawn&) = delete;
  ~Redrawn() = default;

  std::vector<territory::Holding> holdings(const Sector& sector) const {
    return borders.contains(sector.position) ? borders.at(sector.position)
                                             : charted_holdings(sector, galaxy, polities);
  }

  /// The polity that shows at each hex that has one.
  std::map<Hex, territory::Polity> holders() const {
    std::map<Hex, territory::Polity> all;
    for (const Sector& sector : galaxy.sectors()) {
      const auto held = holdings(sector);
      for (const auto& [hex, holder] : holders_in(sector.position, held)) {
        if (!holder->polity.empty()) all.emplace(hex, holder->polity);
      }
    }
    return all;
  }

  Galaxy galaxy;
  trade::Rules::Allies allies = settings::default_rules().allies;
  PolityLore lore{allies.families};
  territory::Polities polities{galaxy.sectors(), allies, lore};
  territory::RedrawnBorders borders;
};

}  // namespace starlane::testing

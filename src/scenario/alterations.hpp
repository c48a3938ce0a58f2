#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "galaxy/area_names.hpp"
#include "galaxy/polity_names.hpp"
#include "scenario/chart_edits.hpp"
#include "scenario/world_edit.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/barriers.hpp"

namespace starlane::scenario {

/// A scenario with its names resolved and its contradictions ruled out. Worlds are known by their
/// hexes, which no edit changes, so equal scenarios give equal alterations.
struct Alterations {
  std::string title;
  std::set<Hex> close;
  std::set<SectorPart> close_areas;
  std::set<std::string> close_allegiances;                ///< Codes and families.
  std::set<std::pair<Hex, Hex>> cut;                      ///< The lesser first,
  std::set<std::pair<std::string, std::string>> embargo;  ///< and so here.
  std::set<Hex> remove;
  std::map<Hex, WorldEdit> edits;
  std::set<Hex> reopen;  ///< These are open, even in a closed area or allegiance.
  /// For each hex above, a name that finds it in the unchanged galaxy.
  std::map<Hex, std::string> labels;
  ChartEdits chart;

  friend bool operator==(const Alterations&, const Alterations&) = default;
};

/// The galaxy with its worlds edited, added and removed, and its chart edited.
Galaxy altered(const Galaxy& galaxy, const Alterations& alterations);

/// The worlds of the altered galaxy that are closed by name, area or allegiance, ascending.
std::vector<WorldId> closed_worlds(const Galaxy& altered, const Alterations& alterations,
                                   const PolityLore& lore);

trade::Barriers barriers_of(const Galaxy& altered, const Alterations& alterations);

/// What `first` and then `second` do together. `second` is resolved on what `first` leaves. A
/// `Stack` also settles which worlds that leaves closed.
Alterations stacked(Alterations first, const Alterations& second);

}  // namespace starlane::scenario

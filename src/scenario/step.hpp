#pragma once

#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "scenario/alterations.hpp"

namespace starlane::scenario {

/// What a scenario takes back of those below it, beside the worlds that it reopens by name.
struct Undoing {
  std::set<SectorPart> reopen_areas;
  std::set<std::string> reopen_allegiances;
  std::set<std::pair<Hex, Hex>> mend;                  ///< The lesser first,
  std::set<std::pair<std::string, std::string>> lift;  ///< and so here.

  friend bool operator==(const Undoing&, const Undoing&) = default;
};

/// One scenario with its names resolved, but with nothing inferred from the galaxy below it. So it
/// can also go on a stack that lacks some of the scenarios which were below it.
struct Step {
  Alterations alterations;
  Undoing undoing;
  bool derive_codes = false;

  friend bool operator==(const Step&, const Step&) = default;
};

using Steps = std::vector<Step>;

/// The hexes that its entries name.
std::set<Hex> hexes_named(const Step& step);

/// Takes out every entry that names one of `hexes`, and their labels.
void drop_entries_at(Step& step, const std::set<Hex>& hexes);

/// One entry of a step, or all that it does to one world's fields.
struct Entry {
  std::string key;  ///< In a scenario file.
  /// The names that it lists there. Where it is a table, fields and values follow them by turns;
  /// under "paint", the hexes follow the allegiance.
  std::vector<std::string> values;
  std::string phrase;  ///< Such as "Efate (Spin 1705) closed".
};

/// The step must have its labels.
std::vector<Entry> entries_of(const Step& step, std::span<const Sector> sectors);

}  // namespace starlane::scenario

#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "scenario/alterations.hpp"

/// What follows from the edit of a world, beyond the fields that it names.
namespace starlane::scenario {

struct Inferences {
  std::vector<std::string> notes;
  /// The worlds whose profiles now imply other trade codes, and whose remarks were not edited.
  std::set<Hex> reprofiled;
};

/// Adds to the edits of `alterations`, which change `galaxy`; `earlier` made that galaxy. A painted
/// world gets its allegiance. An added world with people and no PBG gets one. With `derive_codes`,
/// each world whose profile either of them edits gets the trade codes of that profile.
Inferences infer_edits(Alterations& alterations, const Galaxy& galaxy, const Alterations& earlier,
                       bool derive_codes);

/// A sentence on those worlds at `hexes` whose trade codes do not fit their profiles, if any.
std::optional<std::string> note_on_stale_codes(const Galaxy& galaxy, const std::set<Hex>& hexes);

}  // namespace starlane::scenario

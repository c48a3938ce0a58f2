#pragma once

#include <optional>
#include <string>
#include <vector>

#include "scenario/step.hpp"

/// How a scenario takes back what those below it did. `sum` is what they do to `galaxy` together.
///
/// An entry undoes the entries of its own kind that it covers, and makes an exception to a wider
/// one. So a reopened subsector is open within a closed sector, and a reopened world is open
/// whatever closed it; but a world that was closed by name stays so when its area is reopened.
namespace starlane::scenario {

void undo(Alterations& sum, const Step& step, const Galaxy& galaxy, const PolityLore& lore);

/// Replaces each closed sector and family that `undoing` reopens in part by the rest of it.
void make_exceptions(Alterations& sum, const Undoing& undoing, const Galaxy& galaxy,
                     const PolityLore& lore);

/// Forgets the reopening of the worlds that lie in no closed area or allegiance.
void drop_needless_reopenings(Alterations& sum, const Galaxy& galaxy, const PolityLore& lore);

/// A sentence for each entry of `step` that finds nothing to undo.
std::vector<std::string> idle_undoings(const Alterations& sum, const Step& step,
                                       const Galaxy& galaxy, const PolityLore& lore);

/// A sentence on the worlds that `sum` still closes in the areas and allegiances that `step` has
/// reopened, if there are any.
std::optional<std::string> note_on_worlds_left_closed(const Alterations& sum, const Step& step,
                                                      const Galaxy& galaxy, const PolityLore& lore);

}  // namespace starlane::scenario

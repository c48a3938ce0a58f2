#pragma once

#include <set>
#include <string>
#include <vector>

#include "base/cancellation.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/scenario.hpp"
#include "scenario/step.hpp"

namespace starlane::scenario {

struct Resolution {
  Alterations alterations;
  Galaxy galaxy;                   ///< As they leave it.
  std::vector<std::string> notes;  ///< What was inferred, and what has no effect.
  std::set<Hex> reprofiled;        ///< As in `Inferences`.
  Step step;                       ///< The scenario without what was inferred.
};

/// What `scenario` does to `galaxy`, which the `earlier` alterations made. A name is looked up in
/// the galaxy as it is, and failing that as the edits leave it. Throws `Error` for one fault, and
/// `FaultyInput` with all of several.
Resolution resolve(const Scenario& scenario, const Galaxy& galaxy, const PolityLore& lore,
                   const Alterations& earlier = {}, const Cancellation& cancellation = {});

/// The same, with a directory that is ready. It may be that of another galaxy, if that has the same
/// names in the same hexes.
Resolution resolve(const Scenario& scenario, const Galaxy& galaxy, const WorldNames& names,
                   const PolityLore& lore, const Alterations& earlier,
                   const Cancellation& cancellation);

/// What `step` does to `galaxy`, which need not be the one that it was resolved on. An entry does
/// nothing if its world is not there, and nor does a new world in a hex that has one.
Resolution resolve(Step step, const Galaxy& galaxy, const Alterations& earlier);

/// A name that finds the world or the empty hex, and no other. It has the sector's filed name.
std::string distinct_label(const Galaxy& galaxy, Hex hex);

}  // namespace starlane::scenario
